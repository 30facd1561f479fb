"""The words that Prolog remembers by number."""

import syndeton
from syndeton.bridge import vocabulary


def test_results_stay_the_same_when_the_words_are_forgotten(monkeypatch):
    monkeypatch.setattr(vocabulary, "_MOST_WORDS", 5)
    for first, second in [("cat", "dog"), ("owl", "fox"), ("cat", "fox"), ("cow", "dog")]:
        expansions = syndeton.expand(f"The {first} and the {second} are asleep.")
        assert expansions == [f"The {first} is asleep.", f"The {second} is asleep."]
    assert len(vocabulary._numbers) < 15
