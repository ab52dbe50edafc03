import json

import pytest

RECORDS = [{"user": "asha", "text": 'a "b", [c] {d} \\'}, {"User": "ravi", "Text": 12345}]
LINES = "\n".join(map(json.dumps, RECORDS))

FORMS = {
    "lines": LINES,
    "lines with gaps": "\r\n" + LINES.replace("\n", "\r\n\r\n"),
    "array": json.dumps(RECORDS),
    "indented array": json.dumps(RECORDS, indent=2),
    "last comma": json.dumps(RECORDS)[:-1] + ",]",
    "comment": "// exported today\n" + json.dumps(RECORDS),
    "wrapped": json.dumps({"name": "Team", "messages": RECORDS}, indent=1),
    "nested user": json.dumps([{"user": {"name": user}, "text": text} for user, text in map(dict.values, RECORDS)]),
}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("name", ["a.json", "a.jsonl"])
def test_json_as_people_save_it(read, name, form):
    found = read(name, FORMS[form])
    assert [(m.user, m.text) for m in found.messages] == [("asha", RECORDS[0]["text"]), ("ravi", "12345")]
    assert found.problems == []


@pytest.mark.parametrize(
    ("content", "texts", "skipped"),
    [
        ('["one", "two"]', ["one", "two"], []),
        ('{\n "text": "one"\n}', ["one"], []),
        ('{"text": "one", "comments": [{"text": "two"}]}', ["one"], []),
        ('{"text": "one"}\n{"text": null}\n', ["one"], []),
        ('{"text": "one"}\n{"text": "tw\n{"text": "three"}', ["one", "three"], [2]),
        ('{"text": "one"}\n{"id": 2}\ntrue\n', ["one"], [2, 3]),
        ('[{"text": "one"}, {"text" 2}, {"text": "three"}]', ["one", "three"], [2]),
        ('[{"text": "one"}, {"text": "tw', ["one"], [2]),
        ('["one"]\n["two"]', ["one"], [None]),
        ('{"text": "one"}\n{"text": ' + "[" * 100_000, ["one"], [2]),
    ],
    ids=lambda value: str(value)[:40],
)
def test_odd_and_broken_records(read, content, texts, skipped):
    found = read("a.json", content)
    assert (found.texts, sorted(found.skipped)) == (texts, skipped)


def test_escapes_survive_the_edges_of_blocks(read):
    texts = ['\\",]' * length for length in range(1, 400)]
    assert read("a.json", json.dumps(texts)).texts == texts


@pytest.mark.parametrize("indent", [None, 2])
@pytest.mark.parametrize(
    "table",
    [
        {"user": {"0": "asha", "1": "ravi"}, "text": {"0": "one", "1": "two"}},
        {"user": ["asha", "ravi"], "text": ["one", "two"]},
        {"m1": {"user": "asha", "text": "one"}, "m2": {"user": "ravi", "text": "two"}},
        {"people": [{"id": 1}], "chats": [{"user": "asha", "text": "one"}, {"user": "ravi", "text": "two"}]},
    ],
    ids=["pandas", "columns", "by id", "under any key"],
)
def test_a_table_in_one_object_loses_no_row(read, table, indent):
    found = read("a.json", json.dumps(table, indent=indent))
    assert [(m.row, m.user, m.text) for m in found.messages] == [(1, "asha", "one"), (2, "ravi", "two")]
    assert found.problems == []


@pytest.mark.parametrize(
    ("value", "text"),
    [(["see ", {"type": "bold", "text": "you"}, " soon"], "see you soon"), ([{"by": "a", "say": "b\nc"}], "a, b\nc")],
)
def test_a_text_in_pieces_is_read_as_it_was_typed(read, value, text):
    assert read("a.json", json.dumps([{"text": value}])).texts == [text]


def test_words_after_an_array_are_not_lost_in_silence(read):
    assert read("a.txt", '["urgent"] call me\nhello\n').texts == ['["urgent"] call me', "hello"]
    assert read("a.txt", '["one", "two"] call me\n').skipped == [None]


def test_a_key_to_keep_that_no_record_has_brings_a_warning(read):
    found = read("a.jsonl", '{"text": "one"}\n' * 200 + '{"text": "two", "Phone": 1}', keep=("phone", "fax"))
    assert [problem.cause for problem in found.problems] == ["has no column 'fax', so that stays empty"]
