import random
import sqlite3
from contextlib import closing

import pytest

from mstd.moderation import StoreError, database

THREAT = "I will kill you tonight"


def texts(moderator):
    return [decision.text for decision in moderator.decisions()]


def test_clean_messages_stay_only_while_the_window_needs_them(moderator, talk, wait, on_disk):
    talk(moderator, [THREAT, *(f"hello {number}" for number in range(8))])
    assert texts(moderator) == [THREAT, *(f"hello {number}" for number in range(3, 8))]
    wait(hours=25)
    moderator.review("Good morning", "lee", "mia")
    assert texts(moderator) == [THREAT, "Good morning"]
    moderator.close()
    assert not on_disk("hello")


def test_all_are_kept_on_request_until_the_retention_period_ends(open_moderator, talk, wait, on_disk):
    moderator = open_moderator(keep_clean=True, retention_days=100)
    talk(moderator, [THREAT, *["hello"] * 39])
    wait(days=99)
    moderator.purge()
    assert len(texts(moderator)) == 40
    wait(days=2)
    moderator.review("Good morning", "lee", "mia")
    assert 1 < len(texts(moderator)) < 40
    moderator.purge()
    assert texts(moderator) == ["Good morning"]
    assert not any(map(on_disk, (THREAT, "hello", "asha")))


def test_reading_under_another_policy_deletes_nothing(open_moderator, wait):
    open_moderator(retention_days=None).review(THREAT, "a", "b")
    wait(days=1000)
    assert texts(open_moderator()) == [THREAT]
    open_moderator(retention_days=None).purge()
    assert texts(open_moderator()) == [THREAT]


def test_ids_are_never_used_again(moderator):
    first = moderator.review(THREAT, "a", "b")
    moderator.forget("a")
    assert moderator.review(THREAT, "c", "b").id > first.id


def test_forget_leaves_no_byte_while_others_have_the_file_open(open_moderator, talk, plan, on_disk):
    moderator, other = open_moderator(keep_clean=True), open_moderator()
    moderator.register("zebedee", email="first@example.org")
    moderator.register("zebedee", email="second@example.org")
    talk(moderator, plan, ("zebedee", "ravi"))
    chance = random.Random(0)
    for number in range(60):  # Rows of mixed sizes, so that pages split and overflow.
        moderator.review("quince " * chance.randrange(1, 700), "zebedee", f"user {number}", message_id=f"z-{number}")
        moderator.review("pear " * chance.randrange(1, 90), f"user {number}", "lee")
    moderator.review("मैं कल राजेश को चाकू से मार दूँगा", "zebedee", "ravi")
    moderator.review("Your parcel is at Larch Road", "lee", "zebedee")
    moderator.confirm(moderator.review(THREAT, "lee", "zebedee").id, reviewer="zebedee")
    traces = ["zebedee", "example.org", "quince", "z-59", "राजेश", "Rajesh", "Larch", plan[0], '"gun"', plan[2]]
    assert all(map(on_disk, traces))

    moderator.forget("zebedee")
    assert list(filter(on_disk, traces)) == []
    assert (other.decisions(sender="zebedee"), other.details("zebedee")) == ([], {})
    assert len(other.decisions(recipient="lee")) == 60


def test_a_victim_who_is_forgotten_takes_no_strike_along(moderator):
    for recipient in ("asha", "asha", "mia"):
        moderator.review(THREAT, "ravi", recipient)
    moderator.forget("asha")
    assert moderator.status("ravi") == "blocked"
    moderator.overturn(3)
    assert moderator.status("ravi") == "clear"  # The two that stand are still towards one person.


def test_forget_does_not_claim_what_a_reader_prevents(open_moderator, path, monkeypatch, on_disk):
    monkeypatch.setattr(database, "WAIT_SECONDS", 0.05)
    moderator = open_moderator()
    moderator.review(THREAT, "zebedee", "b")
    with closing(sqlite3.connect(path)) as reader:
        reader.execute("BEGIN")
        reader.execute("SELECT * FROM messages").fetchall()
        with pytest.raises(StoreError, match="try again"):
            moderator.forget("zebedee")
    moderator.forget("zebedee")
    assert not on_disk("zebedee")
