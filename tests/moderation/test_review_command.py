import json

import pytest
from click.testing import CliRunner

from mstd.cli import main


@pytest.fixture
def review(open_moderator, path, wait, monkeypatch):
    monkeypatch.chdir(path.parent)
    moderator = open_moderator(max_strikes=1, retention_days=None)
    moderator.register("ravi", email="ravi@example.org")
    moderator.review("मैं कल राजेश को चाकू से मार दूँगा", "ravi", "asha")
    wait(days=1)
    moderator.review("We will rob the bank tomorrow \x1b[2J\nfake line", "ravi", "lee")
    moderator.review("My neighbour was shot dead last night", "asha", "lee")
    moderator.review("Hello", "lee", "asha")
    return lambda line="", database="chat.db": CliRunner().invoke(main, ["review", database, *line.split()])


def test_the_queue_is_listed_by_default_a_line_each(review):
    header, *rows = review().stdout.strip().splitlines()
    assert (header.split()[0], len(rows)) == ("Id", 3)
    assert "[rob]" in rows[1]
    assert "\x1b" not in rows[1]


@pytest.mark.parametrize(
    ("line", "ids"),
    [
        ("", [1, 2, 3]),
        ("list --all", [1, 2, 3, 4]),
        ("--action deliver", [4]),
        ("list --sender ravi --domain murder", [1]),
        ("list --recipient lee --ground report", [3]),
        ("list --until 2030-03-01", [1]),
        ("list --since 2030-03-02 --limit 1", [3]),
        ("list --verdict confirmed", []),
        ("show 4 1", [4, 1]),
    ],
)
def test_filters(review, line, ids):
    result = review(f"{line} --json")
    assert (result.exit_code, [json.loads(each)["id"] for each in result.stdout.splitlines()]) == (0, ids)


def test_verdicts_go_by_the_applications_policy(review):
    assert review("status ravi").stdout == "blocked\n"
    assert review("overturn 1 --reviewer mia").stdout == "Decision 1 is overturned; ravi is clear.\n"
    assert review("confirm 2 3").exit_code == 0
    assert review().stderr == "No decisions to list.\n"
    shown = review("show 1").stdout
    assert all(part in shown for part in ("ravi@example.org", "English   I will kill", "overturned by mia, 2030-03-02"))


def test_report_and_rules(review, path):
    assert review("report out.html --sender asha").exit_code == review("report -o out.xlsx").exit_code == 0
    page = path.with_name("out.html").read_text("utf-8")
    assert "neighbour" in page
    assert "ravi" not in page
    assert path.with_name("out.xlsx").read_bytes().startswith(b"PK")
    assert "Confidence" in review("rules").stdout
    rules = [json.loads(line) for line in review("rules --top 2 --json").stdout.splitlines()]
    assert [set(rule) for rule in rules] == [{"words", "domain", "count", "support", "confidence", "lift"}] * 2


def test_forget_and_purge(review, wait, on_disk):
    wait(days=1000)
    assert review("purge").exit_code == review("forget ravi").exit_code == 0
    assert [on_disk(text) for text in ("Hello", "ravi", "neighbour")] == [False, False, True]


@pytest.mark.parametrize(
    ("database", "line", "cause"),
    [
        ("chta.db", "list", "chta.db: no such file"),
        ("notes.txt", "list", "notes.txt: is not a moderation database"),
        ("empty.db", "list", "empty.db: is not a moderation database"),
        ("", "list", "DB"),
        ("list", "chat.db", "name the database first"),
        ("chat.db", "overturn 1 99", "no decision 99"),
        ("chat.db", "list --domain mruder", "is not one of"),
        ("chat.db", "list --since yesterday", "--since"),
        ("chat.db", "rules --min-confidence nan", "--min-confidence"),
        ("chat.db", "forget \udcff", "USER"),
        ("chat.db", "report", "name one file"),
        ("chat.db", "report out.pdf", "must end in"),
    ],
)
def test_a_mistake_is_one_line_and_changes_nothing(review, path, database, line, cause):
    path.with_name("notes.txt").write_text("notes\n" * 200)
    path.with_name("empty.db").touch()
    before = {file: file.stat().st_size for file in path.parent.iterdir()}
    result = review(line, database)
    assert (result.exit_code, result.stdout, len(result.stderr.splitlines())) == (2, "", 1)
    assert cause in result.stderr
    assert {file: file.stat().st_size for file in path.parent.iterdir()} == before
