import pytest

from syndeton.errors import InputError, UsageError
from syndeton.inputs.reading import Reader

CLEAN = [("Tea, or cake.", {"id": "1"}), ("Jam and bread.", {"id": "2"})]


@pytest.fixture
def read(tmp_path):
    def read(content, name="table.csv", column="text", lines=True, **options):
        path = tmp_path / name
        path.write_bytes(content.encode())
        return list(Reader(column=column, lines=lines, **options).files([path]))

    return read


@pytest.mark.parametrize(
    "content",
    [
        'id,text\n1,"Tea, or cake."\n2,Jam and bread.\n',
        'id,text\r\n1,"Tea, or cake."\r\n2,Jam and bread.',
        'id,text\r1,"Tea, or cake."\r2,Jam and bread.\r',
        '\ufeff"id","text"\n"1","Tea, or cake."\n"2","Jam and bread."\n',
        "id;text\n1;Tea, or cake.\n2;Jam and bread.\n",
        "sep=;\nid;text\n1;Tea, or cake.\n2;Jam and bread.\n",
        "id\ttext\n1\tTea, or cake.\n2\tJam and bread.\n",
        "text|id\nTea, or cake.|1\nJam and bread.|2\n",
        "Survey, spring;\n;\n\nid;text\n1;Tea, or cake.\n;\n\n2;Jam and bread.\n;\n",
        'Text\n\nid,text\n1,"Tea, or cake."\n2,Jam and bread.\n',
        'id, Text \n1, "Tea, or cake."\n2, Jam and bread.\n',
        'id,text,,\n1,"Tea, or cake.",,\n2,Jam and bread.,,\n',
        'id,text\n1,"Tea, or cake."\nid,text\n2,Jam and bread.\n',
    ],
)
def test_ways_to_save_a_table(read, content):
    units = read(content)
    assert [(unit.text, unit.fields) for unit in units] == CLEAN
    assert not any(unit.problem for unit in units)


@pytest.mark.parametrize("name", ["rows.jsonl", "rows"])
def test_json_lines_keep_the_types_of_their_fields(read, name):
    units = read('{"id": 1, "text": "Tea.", "tags": ["a"], "score": NaN}\r\n\r\n', name)
    assert [(u.text, u.fields) for u in units] == [
        ("Tea.", {"id": 1, "tags": ["a"], "score": None})
    ]


def test_a_cell_is_running_text_and_an_empty_one_keeps_its_row(read):
    units = read('id,text\n1,"We ate and\r\ndrank. They said ""no""."\n2,\n', lines=False)
    assert [(u.text, u.offset, u.line, u.fields["id"]) for u in units] == [
        ("We ate and\r\ndrank.", 0, 2, "1"),
        ('They said "no".', 19, 2, "1"),
        ("", 0, 4, "2"),
    ]


def test_a_single_column_may_hold_unquoted_delimiters(read):
    texts = ["Tea, jam; or cake.", "text", "A,  b\tc"]
    assert [unit.text for unit in read("\n".join(["text", *texts]))] == texts


def test_tsv_may_have_bare_quotation_marks(read):
    units = read('id\ttext\n1\t"Tea" and cake\n2\t"Jam\n3\tBread\n', "table.tsv")
    assert [(u.text, u.problem) for u in units] == [
        ('"Tea" and cake', ""),
        ('"Jam', ""),
        ("Bread", ""),
    ]


def test_a_bad_row_costs_only_itself(read):
    units = read('id,text\n1,"Open quote\n2,Fine.\n3\n4,Tea, or cake\n5,"Fine, too."\n')
    assert [(u.line, u.text, u.problem) for u in units] == [
        (2, '"Open quote', "a quotation mark is out of place or not closed"),
        (3, "Fine.", ""),
        (4, "", "the row ends before column 'text'"),
        (5, "Tea", "the row has 3 cells and the header 2"),
        (6, "Fine, too.", ""),
    ]
    assert units[3].fields == {"id": "4", "column_3": "or cake"}


def test_a_bad_json_line_costs_only_itself(read):
    lines = ["{oops", "[1]", '{"id": 3}', '{"text": 4}', "[" * 100_000, '{"text": "\\ud800 ok"}']
    units = read("\n".join(lines), "rows.jsonl")
    assert [unit.problem.split(" (")[0] for unit in units] == [
        "not JSON",
        "not a JSON object",
        "the record has no field 'text'",
        "field 'text' is not text",
        "not JSON",
        "",
    ]
    assert units[0].fields == {"unread": "{oops"}
    assert units[-1].text == "\ufffd ok"


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.csv", "Survey\nid;body\n1;Tea, jam, or cake\n2;Bread\n"),
        ("a.jsonl", '{"id": 1, "body": "Tea"}\n'),
    ],
)
def test_an_unknown_column_lists_the_columns(read, name, content):
    with pytest.raises(InputError, match=r"no column 'text'; the columns are 'id', 'body'$"):
        read(content, name)


def test_two_columns_of_the_name_are_refused(read):
    with pytest.raises(InputError, match="2 columns are named 'text'"):
        read("text,text\na,b\n")


def test_other_columns_of_one_name_are_both_carried(read):
    assert read("n,n,text\n1,2,Tea\n")[0].fields == {"n": "1", "n_2": "2"}


def test_a_json_array_is_named_as_the_cause(read):
    with pytest.raises(InputError, match="one object a line"):
        read('[\n {\n  "text": "Tea"\n }\n]\n', "rows.json")


def test_a_table_needs_a_column(read):
    with pytest.raises(UsageError, match="--column"):
        read("id,text\n1,Tea\n", column=None, lines=False)


def test_a_cell_may_be_long(read):
    assert len(read("id,text\n1," + "a" * 500_000)[0].text) == 500_000
