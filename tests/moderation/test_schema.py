"""`format_1.sql` is a database as the first release wrote it. It is never edited: every release must open it."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from mstd.moderation import MessageConflict, Moderator, StoreError, schema

HINDI = "मैं कल राजेश को चाकू से मार दूँगा"


def run(path, script):
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript(script)


def query(path, statement):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute(statement).fetchall()


def files_beside(path):
    return {file.name: file.read_bytes() for file in path.parent.iterdir() if not file.name.endswith("-shm")}


@pytest.fixture
def format_1(path, wait):
    run(path, Path(__file__).with_name("format_1.sql").read_text("utf-8"))
    return path


def test_format_1_opens_whole(format_1, open_moderator):
    moderator = open_moderator()
    decisions = moderator.decisions()
    assert [(each.id, each.action, each.ground) for each in decisions if each.action != "deliver"] == [
        (2, "remove", "intent"),
        (3, "remove", "intent"),
        (4, "remove", "intent"),
        (5, "block", "clean"),
        (6, "flag", "report"),
        (9, "flag", "conversation"),
    ]
    assert (moderator.status("ravi"), moderator.details("ravi")) == ("suspicious", {"email": "ravi@example.org"})
    hindi = moderator.review(HINDI, "ravi", "asha", message_id="m2")
    assert (hindi.id, hindi.words, hindi.time.isoformat()) == (2, ("चाकू से", "मार दूँगा"), "2030-03-01T12:00:00+00:00")
    assert hindi.detection.translation == "I will kill Rajesh with knife tomorrow"
    assert (hindi.detection.events[0].target, hindi.domains) == ("Rajesh", {"murder": 0.832})
    assert "the writer is the actor" in hindi.detection.explain()
    assert [(r.verdict, r.reviewer) for r in moderator.decision(3).reviews] == [
        ("confirmed", "mia"),
        ("overturned", None),
    ]
    assert [each.sender for each in moderator.decision(9).evidence] == ["lee", "omar", "lee"]
    assert moderator.review("Hello", "omar", "asha", message_id="m1").id == 1
    with pytest.raises(MessageConflict):
        moderator.review("Bye", "omar", "asha", message_id="m1")
    moderator.report(format_1.with_name("report.html"))
    latest = moderator.review("I will kill you tonight", "ravi", "lee")
    assert (latest.id, latest.sender_status) == (11, "blocked")


def test_format_1_ends_up_as_a_new_file_starts(format_1, tmp_path):
    for file in (format_1, tmp_path / "new.db"):
        Moderator(file).close()
    layout = "SELECT sql FROM sqlite_master ORDER BY name"
    assert query(format_1, layout) == query(tmp_path / "new.db", layout)


def test_a_migration_runs_once_and_whole_or_not_at_all(format_1, tmp_path, monkeypatch, open_moderator):
    open_moderator().close()
    step, known = tmp_path / "next.sql", len(schema.STEPS)
    monkeypatch.setattr(schema, "STEPS", [*schema.STEPS, step])
    step.write_text("ALTER TABLE users ADD COLUMN added;\nDROP TABLE missing;\n")
    with pytest.raises(StoreError, match="missing"):
        open_moderator()
    assert query(format_1, "PRAGMA user_version") == [(known,)]

    step.write_text("ALTER TABLE users ADD COLUMN added;\nUPDATE users SET added = 'a;b';\n")
    assert open_moderator().status("ravi") == open_moderator().status("ravi") == "suspicious"
    assert query(format_1, "SELECT added, user_version FROM users, pragma_user_version") == [("a;b", known + 1)]


def newer(path):
    Moderator(path).close()
    run(path, "PRAGMA user_version = 999")


def foreign_after_a_crash(path):
    live = path.with_name("live.db")
    with closing(sqlite3.connect(live)) as connection:
        connection.executescript("PRAGMA journal_mode = WAL; CREATE TABLE notes (text);")
        for suffix in ("", "-wal"):
            shutil.copy(f"{live}{suffix}", f"{path}{suffix}")


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (newer, "format 999, from a newer mstd"),
        (lambda path: run(path, "CREATE TABLE users (name)"), "not a moderation database"),
        (lambda path: run(path, "CREATE TABLE users (name); PRAGMA user_version = 1"), "not a moderation database"),
        (lambda path: run(path, "PRAGMA application_id = 7"), "not a moderation database"),
        (foreign_after_a_crash, "not a moderation database"),
        (lambda path: path.write_text("user,text\n" * 500), "not a moderation database"),
        (lambda path: path.write_text("x"), "not a moderation database"),
    ],
)
def test_a_newer_or_foreign_file_is_refused_untouched(path, make, cause):
    make(path)
    before = files_beside(path)
    with pytest.raises(StoreError, match=rf"chat\.db: .*{cause}"):
        Moderator(path)
    assert files_beside(path) == before


def test_a_file_that_turns_newer_while_open_is_not_written_to(moderator, path):
    run(path, "PRAGMA user_version = 999")
    with pytest.raises(StoreError, match="newer"):
        moderator.review("Hello", "a", "b")
    assert query(path, "SELECT * FROM decisions") == []


@pytest.mark.parametrize(("name", "cause"), [(".", "is a folder"), ("missing/chat.db", "folder does not exist")])
def test_a_bad_place_is_named(tmp_path, name, cause):
    with pytest.raises(StoreError, match=cause):
        Moderator(tmp_path / name)


def test_an_empty_file_with_an_odd_name_is_taken(tmp_path):
    (path := tmp_path / "चैट #1 %20.db").touch()
    with Moderator(path) as first, Moderator(path) as second:
        assert [first.review("Hello", "a", "b")] == second.decisions()
