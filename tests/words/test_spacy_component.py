import pickle

import pytest

from syndeton import RuleError

spacy = pytest.importorskip("spacy")

TEXT = "It rained.  Hugo grows leeks and Clara radishes. Bring tea or coffee."
EXPANSIONS = [
    "It rained.",
    "Hugo grows leeks.",
    "Clara grows radishes.",
    "Bring tea.",
    "Bring coffee.",
]


def pipeline(*earlier, **config):
    nlp = spacy.blank("en")
    for name in earlier:
        nlp.add_pipe(name)
    nlp.add_pipe("syndeton", config=config)
    return nlp


@pytest.mark.parametrize("earlier", [(), ("sentencizer",)])
def test_a_doc_gets_coordinations_and_expansions(earlier):
    doc = pipeline(*earlier)(TEXT)
    assert doc._.expansions == EXPANSIONS
    assert doc._.expansion_logic == [0, {"and": [1, 2]}, {"or": [3, 4]}]
    gapped, drinks = doc._.coordinations
    assert [span.text for span in gapped.conjuncts] == ["Hugo grows leeks", "Clara radishes"]
    assert drinks.coordinators == (doc[-3:-2],)


def test_pipe_keeps_each_docs_results_apart():
    docs = pipeline().pipe([TEXT, "", " \n", "Cats and dogs ran.", TEXT], batch_size=2)
    wanted = [EXPANSIONS, [], [], ["Cats ran.", "Dogs ran."], EXPANSIONS]
    assert [doc._.expansions for doc in docs] == wanted


def test_results_survive_serialisation():
    nlp = pipeline()
    stored = spacy.tokens.DocBin(store_user_data=True, docs=[nlp(TEXT)]).to_bytes()
    [doc] = spacy.tokens.DocBin().from_bytes(stored).get_docs(nlp.vocab)
    assert doc._.expansions == EXPANSIONS
    assert doc._.expansion_logic[2] == {"or": [3, 4]}
    assert doc._.coordinations[1].conjuncts[0].text == "tea"


def test_a_pipeline_keeps_its_options_on_disk_and_in_a_pickle(tmp_path):
    nlp = pipeline(keep=["cats and dogs"])
    nlp.to_disk(tmp_path)
    for copy in (spacy.load(tmp_path), pickle.loads(pickle.dumps(nlp))):
        assert copy("I feed cats and dogs.")._.expansions == ["I feed cats and dogs."]


def test_a_missing_file_is_named():
    with pytest.raises(RuleError, match=r"absent\.pl"):
        pipeline(rules=["absent.pl"])
