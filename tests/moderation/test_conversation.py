import pytest

import mstd
from mstd.moderation.conversation import add_up


def flagged(decisions):
    return [decision for decision in decisions if decision.ground == "conversation"]


def test_a_plan_adds_up_shows_its_messages_and_earns_no_strike(open_moderator, talk, plan):
    moderator = open_moderator(max_strikes=0)
    decisions = talk(moderator, [plan[0], "ok", *plan[1:]])
    assert not any(decision.detection.suspicious for decision in decisions)
    [flag] = flagged(decisions)
    assert (flag.action, list(flag.domains), flag.notice) == ("flag", ["robbery"], None)
    assert [(each.id, each.sender, each.text) for each in flag.evidence] == [
        (each.id, each.sender, each.text) for each in decisions[: flag.id] if each.text != "ok"
    ]
    assert {"gun", "masks", "bank"} <= set(flag.words)
    moderator.confirm(flag.id)
    assert moderator.status("asha") == moderator.status("ravi") == "clear"


def test_the_evidence_outlives_the_window(moderator, talk, plan, wait):
    [flag] = flagged(talk(moderator, plan))
    talk(moderator, ["ok"] * 10)
    wait(days=2)
    moderator.purge()
    assert moderator.decision(flag.id) == flag


@pytest.mark.parametrize("breaks", ["\n", "\r\n", "\u2028"])
def test_offsets_point_into_each_message(plan, breaks):
    texts = [f"😀 well{breaks}{line}" for line in plan]
    spread = add_up(mstd.Detector(), texts)
    found = [(texts[at][m.start : m.end], m.text) for at, matches in spread.matches.items() for m in matches]
    assert ("gun", "gun") in found
    assert all(typed == text for typed, text in found)
    assert list(spread.matches) == [0, 1, 2, 3]


def test_the_new_message_and_one_more_must_take_part(plan):
    detector = mstd.Detector()
    assert add_up(detector, [*plan, "ok"]) is None
    assert add_up(detector, ["ok", " ".join(plan)]) is None


@pytest.mark.parametrize(
    "first", ["We will rob the bank tomorrow", "Thieves robbed the shop last night", "I will kill you tonight"]
)
def test_a_flagged_message_taints_none_after_it(moderator, talk, first):
    earlier, *later = talk(moderator, [first, "I need a knife for the cake", "Get some cash from the bank"])
    assert earlier.action != "deliver"
    assert [decision.action for decision in later] == ["deliver", "deliver"]


def test_a_flagged_conversation_taints_none_after_it(moderator, talk, plan):
    *before, last = talk(moderator, [*plan, "Get some cash"])
    assert (len(flagged(before)), last.action) == (1, "deliver")


def test_other_peoples_messages_do_not_add_up(moderator, plan):
    assert not flagged([moderator.review(line, "asha", f"friend {at}") for at, line in enumerate(plan)])
    assert not flagged([moderator.review(line, f"member {at}", "group") for at, line in enumerate(plan)])
    assert flagged([moderator.review(line, "ravi", "group") for line in plan])


@pytest.mark.parametrize("keep_clean", [False, True])
def test_the_window_has_a_length_and_an_age(open_moderator, talk, plan, wait, keep_clean):
    moderator = open_moderator(keep_clean=keep_clean)
    assert not flagged(talk(moderator, [each for line in plan for each in (line, *["ok"] * 5)]))
    for line in plan:
        wait(hours=25)
        assert not flagged(talk(moderator, [line]))


def test_a_window_of_one_keeps_and_adds_nothing(open_moderator, talk, plan):
    moderator = open_moderator(window_messages=1)
    assert not flagged(talk(moderator, plan))
    assert moderator.decisions() == []


def test_messages_that_fit_the_detector_fit_it_together(open_moderator, talk):
    moderator = open_moderator(detector=mstd.Detector(max_chars=20))
    assert {decision.action for decision in talk(moderator, ["See you at lunch"] * 7)} == {"deliver"}
