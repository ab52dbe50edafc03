import json
from datetime import date, datetime, timezone
from uuid import uuid4

import pytest

import mstd
from mstd.moderation import MessageConflict, Moderator, StoreError, UnknownDecision

THREAT = "I will kill you tonight"
NEWS = "My neighbour was shot dead last night"
HINDI = "मैं कल राजेश को चाकू से मार दूँगा"


@pytest.mark.parametrize("text", ["Hello", NEWS, HINDI, f"{THREAT} \0 \ud83d", "'); DROP TABLE decisions; --"])
def test_a_repeated_message_gets_the_first_decision_in_full(open_moderator, text):
    alerts = []
    first = open_moderator(alerts.append).review(text, "u1", "u2", message_id="m1")
    again = open_moderator(alerts.append)
    assert [again.review(text, "u1", "u2", message_id="m1") for _ in range(3)] == [first] * 3
    assert first.detection == mstd.detect(text)
    assert first.detection.explain() == mstd.detect(text).explain()
    assert (again.decisions(), again.status("u1"), len(alerts)) == ([first], "clear", first.action != "deliver")


def test_a_repeat_is_recognised_after_the_text_is_gone(moderator, talk):
    first = moderator.review("Hello", "asha", "ravi", message_id=1)
    talk(moderator, ["ok"] * 5)
    assert first not in moderator.decisions()
    assert moderator.review("Hello", "asha", "ravi", message_id=1) == first
    with pytest.raises(MessageConflict):
        moderator.review(THREAT, "asha", "ravi", message_id=1)


def test_an_id_belongs_to_one_sender_and_one_text(moderator):
    first = moderator.review("Hello", "u1", "u2", message_id=0)
    with pytest.raises(MessageConflict, match="another text") as caught:
        moderator.review(THREAT, "u1", "u2", message_id=0)
    assert THREAT not in str(caught.value)
    assert moderator.decisions() == [first]
    assert moderator.review(THREAT, "u2", "u1", message_id=0).action == "remove"


def test_one_message_to_many_is_one_act(moderator):
    assert len({moderator.review(THREAT, "u1", member, message_id="m").id for member in "abcd"}) == 1
    assert moderator.status("u1") == "clear"


def test_an_alert_has_the_user_the_message_the_words_and_the_domains(open_moderator):
    alerts = []
    moderator = open_moderator(alerts.append)
    moderator.register("u1", email="old@example.org", phone="1", user="Ravi")
    moderator.register("u1", email="u1@example.org", phone=None, joined=date(2030, 1, 2))
    moderator.review("Hello", "u1", "u2")
    decision = moderator.review(THREAT, "u1", "u2")
    [alert] = alerts
    assert alert.details == {"email": "u1@example.org", "user": "Ravi", "joined": "2030-01-02"}
    assert (alert.decision, alert.user, alert.text, list(alert.domains)) == (decision, "u1", THREAT, ["murder"])
    assert any("kill" in word for word in alert.words)
    assert "kill" not in repr(alert)
    assert "example.org" not in repr(alert)


def test_a_callback_that_raises_loses_nothing_and_logs_no_text(open_moderator, caplog):
    def broken(alert):
        raise RuntimeError(alert.text)

    stored = []
    moderator = open_moderator([broken, lambda alert: stored.extend(moderator.decisions())])
    assert [moderator.review(THREAT, "u1", "u2")] == stored
    assert "on_alert raised RuntimeError for decision 1" in caplog.text
    assert THREAT not in caplog.text


def test_ids_may_be_numbers_or_uuids(moderator):
    other = uuid4()
    decision = moderator.review(THREAT, 7, other)
    assert moderator.decisions(sender="7", recipient=str(other)) == moderator.decisions(7) == [decision]


@pytest.mark.parametrize(
    ("filters", "ids"),
    [
        ({}, [1, 2, 3, 4]),
        ({"sender": "a"}, [1, 2]),
        ({"recipient": "a"}, [3]),
        ({"action": "remove"}, [2, 4]),
        ({"ground": "report"}, [3]),
        ({"domain": "robbery"}, [4]),
        ({"verdict": "pending"}, [3, 4]),
        ({"verdict": "overturned"}, [2]),
        ({"since": date(2030, 3, 2), "until": date(2030, 3, 3)}, [2, 3]),
        ({"since": datetime(2030, 3, 3, 13, tzinfo=timezone.utc)}, [4]),
        ({"limit": 2}, [3, 4]),
        ({"limit": 10**30}, [1, 2, 3, 4]),
    ],
)
def test_filters(open_moderator, wait, filters, ids):
    moderator = open_moderator(keep_clean=True)
    for message in [
        ("Hi", "a", "b"),
        (THREAT, "a", "b"),
        (NEWS, "b", "a"),
        ("We will rob the bank tomorrow", "c", "b"),
    ]:
        moderator.review(*message)
        wait(days=1)
    moderator.overturn(2)
    assert [decision.id for decision in moderator.decisions(**filters)] == ids


def test_a_decision_as_json_and_as_html(moderator):
    decision = moderator.overturn(moderator.review(f"<b> {THREAT}", "u1", "u2").id, "mia")
    plain = decision.to_dict()
    assert json.loads(json.dumps(plain)) == plain
    assert (plain["verdict"], plain["reviews"][0]["reviewer"]) == ("overturned", "mia")
    assert plain["evidence"][0]["matches"] == plain["detection"]["matches"]
    assert decision.evidence[0].highlighted().startswith('&lt;b&gt; I will <mark class="evidence">kill')


async def never_awaited(alert):
    raise AssertionError


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda m: m.review(None, "a", "b"), TypeError, "text"),
        (lambda m: m.review("x" * 1_000_001, "a", "b"), mstd.InputTooLarge, "max_chars"),
        (lambda m: m.review("Hi", None, "b"), TypeError, "sender"),
        (lambda m: m.review("Hi", "a", ["b", "c"]), TypeError, "recipient"),
        (lambda m: m.review("Hi", "a", "b", ""), ValueError, "message_id"),
        (lambda m: m.status("\ud83d"), ValueError, "user"),
        (lambda m: m.overturn(1), UnknownDecision, "no decision 1"),
        (lambda m: m.confirm(10**30), UnknownDecision, "no decision"),
        (lambda m: m.confirm("1"), TypeError, "decision_id"),
        (lambda m: m.decisions(action="removed"), ValueError, "action"),
        (lambda m: m.decisions(since="2030-01-01"), TypeError, "since"),
        (lambda m: m.decisions(limit=-1), ValueError, "limit"),
        (lambda m: m.rules(0), ValueError, "top"),
        (lambda m: m.rules(min_confidence=2), ValueError, "min_confidence"),
        (lambda m: Moderator(":memory:", policy={}), TypeError, "Policy"),
        (lambda m: Moderator(":memory:", detector="rules"), TypeError, "Detector"),
        (lambda m: Moderator(":memory:", on_alert=never_awaited), TypeError, "async"),
        (lambda m: Moderator(""), ValueError, "file name"),
    ],
)
def test_bad_arguments_are_named_and_store_nothing(moderator, call, error, cause):
    with pytest.raises(error, match=cause):
        call(moderator)
    assert moderator.decisions() == []


def test_a_closed_moderator_says_so():
    with Moderator(":memory:") as moderator:
        assert moderator.review(THREAT, "a", "b").action == "remove"
        moderator.forget("a")
    moderator.close()
    with pytest.raises(StoreError, match="closed"):
        moderator.status("a")
