import io
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mstd.formats import Message, ReadOptions, UnreadableFile, limits, read_labelled, read_messages
from mstd.formats.messages import Source
from mstd.formats.parsing import parse
from mstd.formats.reader import Reader


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
def test_plain_text_is_a_message_a_line(read, ending):
    found = read("a.txt", ending.join(["hello, you", "", "  नमस्ते ", 'a "quote']))
    assert [(m.row, m.text) for m in found.messages] == [(1, "hello, you"), (3, "नमस्ते"), (4, 'a "quote')]


@pytest.mark.parametrize(
    "content",
    [
        "user,text\nasha,good morning\n",
        '{"user": "asha", "text": "good morning"}\n',
        '[{"user": "asha", "text": "good morning"}]',
        "01/02/2031, 09:00 - asha: good morning\n",
    ],
)
def test_standard_input_is_told_by_its_content(monkeypatch, content):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(content.encode())))
    assert [(m.file, m.user, m.text) for m in read_messages("-")] == [("-", "asha", "good morning")]


def test_the_format_can_be_named(read):
    assert read("a.csv", "user,text\nasha,hi\n", format="text").texts == ["user,text", "asha,hi"]


def test_a_folder_is_read_in_order_and_one_bad_file_does_not_stop_it(tmp_path):
    files = {"b.txt": "two", "a.csv": "text\none", "c.xlsx": "no", "d.png": "no", ".x.txt": "no", "e/f.txt": "three"}
    for name, content in files.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(content)
    problems = []
    assert [m.text for m in read_messages(tmp_path, on_problem=problems.append)] == ["one", "two", "three"]
    assert [(p.file[-5:], p.skipped) for p in problems] == [("d.png", False), (".xlsx", True)]


def test_a_folder_with_nothing_to_read_is_an_error(tmp_path):
    with pytest.raises(UnreadableFile, match="holds no text"):
        list(read_messages(tmp_path))


def test_a_missing_file_is_named_before_anything_is_read(tmp_path):
    (tmp_path / "a.txt").write_text("hello")
    with pytest.raises(UnreadableFile, match=r"b\.txt: no such file"):
        next(read_messages([tmp_path / "a.txt", tmp_path / "b.txt"]))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"%PDF-1.7 ...", "a PDF"),
        (b"\x1f\x8b\x08\x00", "gzip"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old or password-protected"),
        (bytes(range(256)) * 4, "not a text file"),
        (b"PK\x03\x04 cut", "damaged or cut"),
    ],
)
def test_other_kinds_of_file_are_named(read, content, cause):
    with pytest.raises(UnreadableFile, match=cause):
        read("a.txt", content)


@pytest.mark.parametrize(("name", "content"), [("a.txt", ""), ("a.csv", "user,text\n"), ("a.json", "[]")])
def test_an_empty_file_gets_a_warning(read, name, content):
    assert [problem.cause for problem in read(name, content).problems] == ["holds no messages"]


def test_a_file_of_nothing_but_broken_rows_is_an_error(read):
    with pytest.raises(UnreadableFile, match="none of its rows"):
        read("a.json", "this is\nnot JSON")


def test_a_skipped_row_raises_when_nobody_listens(tmp_path):
    (tmp_path / "a.jsonl").write_text('{"text": "hi"}\n{"text": \n')
    with pytest.raises(UnreadableFile, match="row 2"):
        list(read_messages(tmp_path / "a.jsonl"))


@pytest.mark.parametrize(
    ("name", "template", "row"),
    [
        ("a.txt", "one\n{}\ntwo\n", 2),
        ("a.csv", "text\none\n{}\ntwo\n", 3),
        ("a.jsonl", '"one"\n"{}"\n"two"\n', 2),
        ("a.json", '["one", "{}", "two"]', 2),
        ("a.txt", "1/2/31, 9:00 - A: one\n1/2/31, 9:00 - A: {}\n1/2/31, 9:00 - A: two\n", 2),
    ],
)
@pytest.mark.parametrize("size", [limits.MAX_CELL_CHARS + 1, limits.MAX_LINE_CHARS + 1])
def test_what_is_over_a_limit_is_skipped_and_the_rest_goes_on(read, name, template, row, size):
    found = read(name, template.format("x" * size))
    assert (found.texts, found.skipped) == (["one", "two"], [row])
    assert "longer than the limit" in found.problems[0].cause


@pytest.mark.parametrize(
    ("start", "row"), [("", b"some words\n"), ("id,text\n", b"1,some words\n"), ("[", b'{"text": "some words"},')]
)
def test_reading_is_lazy(start, row):
    stream = io.BytesIO(start.encode() + row * 100_000)
    assert next(parse(stream, Source("-", ReadOptions(), print))).text == "some words"
    assert stream.tell() < 200_000


def test_the_share_that_was_read_rises_to_one(tmp_path):
    for name in "ab":
        (tmp_path / f"{name}.txt").write_text(("word " * 200 + "\n") * 300)
    reader = Reader(tmp_path, None, None)
    shares = [reader.share_read() for _ in reader.messages()]
    assert shares == sorted(shares)
    assert (shares[0] < 0.2, shares[299], shares[-1]) == (True, 0.5, 1)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("collection", b'ham\t"Fine, see you\nspam\tWin a "prize" now\nham\tText me\n'),
        ("a.csv", b'v1,v2,,,\r\nham,"""Fine, see you",,,\r\nspam,"Win a ""prize"" now",,,\r\nham,Text me,,,\r\n'),
        ("a.csv", b' Label ;Message\nHAM ;"""Fine, see you"\n Spam;Win a "prize" now\nham;Text me\n'),
    ],
)
def test_labelled_tables(tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    found = [(m.labels, m.text) for m in read_labelled(tmp_path / name, choices=["ham", "spam"])]
    assert found == [(("ham",), '"Fine, see you'), (("spam",), 'Win a "prize" now'), (("ham",), "Text me")]


@pytest.mark.parametrize(
    ("label", "labels"),
    [
        ('["murder", "kidnap"]', ("murder", "kidnap")),
        ("[]", ()),
        ("null", ()),
        ('"Match Fixing; match-fixing"', ("match_fixing",)),
        ("\"['drugs']\"", ("drugs",)),
        ("1.0", ("1",)),
        ("true", ("true",)),
    ],
)
def test_labels_as_people_write_them(tmp_path, label, labels):
    (tmp_path / "a.jsonl").write_text(f'{{"text": "hello", "domains": {label}}}')
    assert [m.labels for m in read_labelled(tmp_path / "a.jsonl")] == [labels]


def test_a_label_outside_the_choices_is_an_error_and_a_missing_one_is_skipped(tmp_path):
    (tmp_path / "a.csv").write_text("text,label\nhello,\nhello,eggs\n")
    problems = []
    with pytest.raises(UnreadableFile, match="row 3: the label 'eggs' is not one of: ham, spam"):
        list(read_labelled(tmp_path / "a.csv", on_problem=problems.append, choices=["ham", "spam"]))
    assert [(p.row, p.cause) for p in problems] == [(2, "has no label")]


def test_the_labels_are_never_scored_as_the_text(tmp_path):
    (tmp_path / "a.csv").write_text("text,label\nhello,murder\n")
    with pytest.raises(UnreadableFile, match="cannot be the same column"):
        list(read_labelled(tmp_path / "a.csv", "label", ReadOptions(column="2")))


def test_a_place_names_the_file_the_sheet_and_the_row():
    assert Message("", "a.xlsx", 4, "May").place == "a.xlsx, sheet May, row 4"


PIECES = [b"text", b"user", b",", b";", b"\t", b'"', b"\n", b"\r", b"{", b"}", b"[", b"]", b":", b"\\", b" ", b"1"]
PIECES += [b"\xff\xfe", b"\xc7\xe1\xc8", b"\0", "क".encode(), b"sep=", b"1/2/31, 9:00 - "]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.sampled_from(["a.csv", "a.json", "a.txt"]), st.lists(st.sampled_from(PIECES), max_size=30))
def test_any_bytes_give_messages_in_order_or_a_clear_error(name, pieces):
    try:
        rows = [m.row for m in parse(io.BytesIO(b"".join(pieces)), Source(name, ReadOptions(), lambda _: None))]
    except UnreadableFile as error:
        assert str(error).startswith(name)
    else:
        assert rows == sorted(set(rows))
