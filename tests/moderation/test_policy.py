import pytest

from mstd.moderation import Policy

THREAT = "I will kill you tonight"
NEWS = "My neighbour was shot dead last night"
URDU = "یہ میرا گھر ہے اور میں یہاں رہتا ہوں"


@pytest.mark.parametrize(
    ("text", "action", "ground", "in_reason"),
    [
        ("See you at lunch", "deliver", "clean", "No talk of crime"),
        ("", "deliver", "clean", "No talk of crime"),
        ("👍", "deliver", "clean", "No talk of crime"),
        (NEWS, "flag", "report", "No strike"),
        (THREAT, "remove", "intent", "Strike 1"),
        ("मैं कल राजेश को चाकू से मार दूँगा", "remove", "intent", "murder"),
        (URDU, "deliver", "unreadable", "(Urdu) cannot be translated"),
        ("Huomenna menemme ystävien kanssa ostoksille", "deliver", "unreadable", "language cannot be translated"),
        ("Привет, как дела", "deliver", "unreadable", "language cannot be translated"),
    ],
)
def test_one_message(moderator, text, action, ground, in_reason):
    decision = moderator.review(text, sender="u1", recipient="u2")
    assert (decision.action, decision.ground, decision.delivered) == (action, ground, action != "remove")
    assert in_reason in decision.reason
    assert decision.notice == (Policy().notice if action == "remove" else None)


def test_an_unreadable_message_is_flagged_on_request(open_moderator):
    moderator = open_moderator(flag_unreadable=True)
    decision = moderator.review(URDU, "u1", "u2")
    assert decision.action == "flag"
    assert moderator.decisions(verdict="pending") == [decision]


@pytest.mark.parametrize(
    ("numbers", "recipients", "statuses"),
    [
        ({}, "aaa", ["clear", "clear", "blocked"]),
        ({}, "aba", ["clear", "suspicious", "blocked"]),
        ({"max_strikes": 0}, "a", ["blocked"]),
        ({"max_strikes": 3, "max_recipients": 2}, "abca", ["clear", "clear", "suspicious", "blocked"]),
    ],
)
def test_strikes_set_the_status(open_moderator, numbers, recipients, statuses):
    moderator = open_moderator(**numbers)
    for recipient, status in zip(recipients, statuses, strict=True):
        decision = moderator.review(THREAT, "u1", recipient)
        assert (decision.action, decision.sender_status, moderator.status("u1")) == ("remove", status, status)
    assert moderator.status("a") == moderator.status("never seen") == "clear"


def test_a_report_never_counts_even_when_confirmed(moderator):
    for recipient in "abcde":
        moderator.confirm(moderator.review(NEWS, "u1", recipient).id)
    assert moderator.status("u1") == "clear"


def test_a_blocked_user_reaches_nobody_and_earns_no_more_strikes(moderator):
    first, *_ = (moderator.review(THREAT, "u1", "u2") for _ in range(3))
    later = [moderator.review(text, "u1", "u3") for text in ("Hello", THREAT, NEWS)]
    assert {(each.action, each.delivered, each.notice) for each in later} == {("block", False, None)}
    assert moderator.decisions(action="block", verdict="pending") == later[1:]
    assert moderator.review("Hello", "u2", "u1").action == "deliver"
    moderator.overturn(first.id)
    assert moderator.status("u1") == "clear"


def test_strikes_expire_one_by_one(moderator, wait):
    for recipient in "abc":
        moderator.review(THREAT, "u1", recipient)
        wait(days=10)
    for days, status in [(59.9, "blocked"), (0.2, "suspicious"), (10, "clear")]:
        wait(days=days)
        assert moderator.status("u1") == status
    assert len(moderator.decisions(sender="u1")) == 3


def test_every_verdict_stays_on_record(moderator, wait):
    *_, third = (moderator.review(THREAT, "u1", recipient) for recipient in "abc")
    assert moderator.overturn(third.id, reviewer="mia").verdict == "overturned"
    assert moderator.status("u1") == "suspicious"
    wait(days=1)
    restored = moderator.confirm(third.id)
    assert moderator.status("u1") == "blocked"
    assert [(r.verdict, r.reviewer, r.time.isoformat()) for r in restored.reviews] == [
        ("overturned", "mia", "2030-03-01T12:00:00+00:00"),
        ("confirmed", None, "2030-03-02T12:00:00+00:00"),
    ]


@pytest.mark.parametrize(
    "numbers",
    [
        {"max_strikes": -1},
        {"max_strikes": True},
        {"max_recipients": 1.5},
        {"window_messages": 0},
        {"window_messages": 51},
        {"strike_days": float("nan")},
        {"window_hours": "1"},
        {"retention_days": 0},
        {"retention_days": 30},
        {"keep_clean": "no"},
        {"notice": " "},
    ],
)
def test_a_bad_number_is_named(numbers):
    with pytest.raises(ValueError, match=next(iter(numbers))):
        Policy(**numbers)
