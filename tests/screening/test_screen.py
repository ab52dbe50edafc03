import random
from pathlib import Path

import pytest

import mstd
from mstd.pipeline import NOTHING, built_in, pipeline_for
from mstd.resources import read_table

MESSAGES = [cells[2] for _, cells in read_table(Path(__file__).parents[1] / "rules" / "verdicts.tsv")]


def is_stopped(text, pipeline):
    pipeline.examine("")  # the first message is never screened
    return pipeline.examine(text)[0] is NOTHING


def wrongly_stopped(texts, pipeline):
    return [text for text in texts if is_stopped(text, pipeline) and pipeline.find(text) != NOTHING]


def test_the_screen_changes_no_verdict():
    assert wrongly_stopped(MESSAGES, built_in()) == []


def test_the_screen_changes_no_verdict_on_half_a_message():
    halves = []
    for words in map(str.split, MESSAGES):
        halves += [" ".join(words[: len(words) // 2]), " ".join(words[len(words) // 2 :])]
    assert wrongly_stopped(halves, built_in()) == []


def test_the_screen_changes_no_verdict_on_broken_words():
    chance, texts = random.Random(0), ["plant a b o m b\na y", "I will k . i . l . l you"]
    for text in MESSAGES:
        at = chance.randrange(len(text))
        texts.append(text[:at] + chance.choice("\n #-.*!0'").join(text[at : at + 4]) + text[at + 4 :])
    assert wrongly_stopped(texts, built_in()) == []


@pytest.mark.parametrize("text", ["", " \n", "🙂 12:30 !!", "The soup was lovely, thanks.", "I have a seat"])
def test_english_small_talk_is_stopped_at_once(text):
    assert not built_in().screen.passes(text)


@pytest.mark.parametrize("text", ["आज मौसम अच्छा है", "aaj mausam accha hai", "ఈ పాట బాగుంది", "الطقس جميل اليوم"])
def test_other_small_talk_is_stopped_once_it_is_translated(text):
    assert built_in().screen.passes(text)
    assert is_stopped(text, built_in())


RULES = """
[[evidence]]
words = ["zorblat", "quux ** wibble"]
strength = "decisive"

[[evidence]]
all = [["frob"]]
some = [["red"], ["green"], ["blue"]]
at_least = 2
strength = "decisive"
"""


@pytest.fixture(scope="module")
def users(tmp_path_factory):
    rules, words = tmp_path_factory.mktemp("rules"), tmp_path_factory.mktemp("words")
    (rules / "odd.toml").write_text(RULES)
    (words / "hi").mkdir()
    (words / "hi" / "odd.tsv").write_text("गबड़ू\tnoun\tpebble|zorblat\n", encoding="utf-8")
    return pipeline_for(rules, words)


@pytest.mark.parametrize(
    "text",
    ["two ZORBLATS!", "a z0rblat", "z o r b l a t", "the quux was wibbled", "a blue and red frob", "गबड़ू लाओ"],
)
def test_a_users_rules_and_words_get_through(users, text):
    assert users.find(text).tallies
    assert not is_stopped(text, users)


@pytest.mark.parametrize("text", ["the quux", "a red frob", "red and green and blue"])
def test_part_of_a_users_rule_does_not(users, text):
    assert is_stopped(text, users)


def test_the_first_message_gets_the_result_that_it_gets_later(tmp_path):
    (tmp_path / "none.toml").write_text('[[idiom]]\nwords = ["zzz zzz"]')
    detector = mstd.Detector(rules=tmp_path)
    assert detector.detect("nice soup") == detector.detect("nice soup")
