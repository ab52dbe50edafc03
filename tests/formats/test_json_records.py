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
