import codecs
import gzip
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syndeton.errors import InputError, UsageError
from syndeton.inputs.decoding import decode, split_lines

TEXT = "Zoë’s café sells tea and “cake”.\r\nIt opens at nine.\n"


def decoded(data, encoding=None, size=1 << 16, **options):
    chunks = [data[i : i + size] for i in range(0, len(data), size)]
    return "".join(decode(chunks, "f.txt", encoding, **options))


@pytest.mark.parametrize("size", [1, 7, 1000])
@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode(),
        TEXT.encode("utf-8-sig"),
        codecs.BOM_UTF16_LE + TEXT.encode("utf-16-le"),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.encode("utf-16-le"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("utf-32"),
        TEXT.encode("utf-32-be"),
    ],
)
def test_unicode_needs_no_option(data, size):
    assert decoded(data, size=size) == TEXT


def test_a_code_page_is_not_guessed():
    with pytest.raises(InputError, match=r"f\.txt:2: byte 0xEB is not UTF-8; .*--encoding"):
        decoded(b"Title\r\n" + TEXT.encode("cp1252"), size=6, report=print)


def test_windows_punctuation_alone_is_safe_to_guess():
    text, kinds = "Ann’s “tea”\u00a0– and…\r\n• cake — ‘too’", []
    assert decoded(text.encode("cp1252"), report=lambda kind, _: kinds.append(kind)) == text
    assert kinds == ["guessed_encoding"]
    with pytest.raises(InputError, match="byte 0x92"):
        decoded(text.encode("cp1252"), "utf-8")


@pytest.mark.parametrize(
    ("text", "encoding"), [(TEXT, "cp1252"), ("чай и торт", "cp1251"), ("本と雑誌", "shift_jis")]
)
def test_a_named_encoding_is_used(text, encoding):
    assert decoded(text.encode(encoding), encoding) == text


def test_a_mark_outranks_the_option():
    assert decoded(TEXT.encode("utf-16"), "cp1252") == TEXT


def test_utf_16_by_name_needs_no_mark():
    assert decoded(TEXT.encode("utf-16-be"), "utf-16") == TEXT


@pytest.mark.parametrize("name", ["klingon", "hex", "rot13", "", "idna", "undefined"])
def test_only_text_encodings_are_accepted(name):
    with pytest.raises(UsageError, match="unknown encoding"):
        decoded(b"tea", name)


def test_a_stray_byte_in_utf_8_is_reported_and_survived():
    reports = []
    text = decoded(
        "café\nbad ".encode() + b"\xff\nend", report=lambda _, message: reports.append(message)
    )
    assert text == "café\nbad \ufffd\nend"
    assert [report.split(";")[0] for report in reports] == ["f.txt:2: byte 0xFF is not UTF-8"]


def test_records_survive_one_bad_line_but_not_a_whole_code_page():
    assert decoded(b"a\n\xe9\xe9\nb", report=print, by_record=True) == "a\n\ufffd\ufffd\nb"
    with pytest.raises(InputError, match=r"f\.txt:3"):
        decoded(b"a\n\xe9\n\xe8", report=print, by_record=True)


def test_a_file_cut_inside_a_character_keeps_its_text():
    assert decoded("tea and cake".encode("utf-16")[:-1], report=print) == "tea and cak\ufffd"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"%PDF-1.7\nobj", "PDF"),
        (b"PK\x03\x04word/document.xml", "Office"),
        (gzip.compress(b"tea and cake"), "gzip -dc"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "binary"),
        (bytes(range(256)), "binary"),
        (bytes(1000), "binary"),
        (random.Random(1).randbytes(5000), "binary"),
    ],
)
def test_binary_files_are_named_as_such(data, cause):
    with pytest.raises(InputError, match=f"not plain text.*{cause}"):
        decoded(data)


@pytest.mark.parametrize("text", ["tea\0 and cake\n", "\0\n", "a\0", "\x1b[1mtea\x1b[0m\x07"])
def test_stray_controls_do_not_make_text_binary(text):
    assert decoded(text.encode()) == text


def test_only_three_sequences_end_a_line():
    others = "e\v\f\x1c\x85\u2028\u2029f"
    chunks = ["a\nb\r", "\nc\r", "", "\r\n", others]
    assert list(split_lines(chunks)) == ["a\n", "b\r\n", "c\r", "\r\n", others]


@settings(derandomize=True, deadline=None)
@given(st.lists(st.text("ab\r\n")))
def test_lines_do_not_depend_on_where_chunks_end(chunks):
    assert list(split_lines(chunks)) == "".join(chunks).splitlines(keepends=True)
