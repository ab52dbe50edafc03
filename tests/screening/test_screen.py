from pathlib import Path

import pytest

import mstd
from mstd.pipeline import built_in, pipeline_for
from mstd.resources import read_table
from mstd.rules.verdict import decide

MESSAGES = [cells[2] for _, cells in read_table(Path(__file__).parents[1] / "rules" / "verdicts.tsv")]


def differences(texts):
    """The texts whose verdict is another with the screen than without it."""
    pipeline = built_in()
    stopped = [text for text in texts if not pipeline.screen.passes(text)]
    return [text for text in stopped if decide(text, pipeline.find(text), 0.5) != decide("", pipeline.find(""), 0.5)]


def test_the_screen_changes_no_verdict():
    assert differences(MESSAGES) == [], "if a translation has a word that its source lacks, add it to unwritten.toml"


def test_the_screen_changes_no_verdict_on_half_a_message():
    halves = []
    for words in map(str.split, MESSAGES):
        halves += [" ".join(words[: len(words) // 2]), " ".join(words[len(words) // 2 :])]
    assert differences(halves) == []


@pytest.mark.parametrize(
    "text",
    [
        "",
        " \n",
        "🙂 12:30 !!",
        "The soup was lovely, thanks.",
        "आज मौसम बहुत अच्छा है",
        "aaj mausam bahut accha hai",
        "ఈ పాట చాలా బాగుంది",
        "ee paata chala bagundi",
        "الطقس جميل اليوم",
    ],
)
def test_small_talk_is_stopped(text):
    assert not built_in().screen.passes(text)


@pytest.mark.parametrize(
    "text",
    [
        "a zorblat",
        "two ZORBLATS!",
        "a z0rblat",
        "z o r b l a t",
        "the quux, he said, was wibbled",
        "गबड़ू लाओ",
        "gabdu lao yaar",
    ],
)
def test_a_users_rules_and_words_get_through(tmp_path, text):
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules" / "odd.toml").write_text(
        '[[evidence]]\nwords = ["zorblat", "quux ** wibble"]\nstrength = "decisive"'
    )
    (tmp_path / "words" / "hi").mkdir(parents=True)
    (tmp_path / "words" / "hi" / "odd.tsv").write_text("गबड़ू\tnoun\tzorblat\n", encoding="utf-8")
    pipeline = pipeline_for(tmp_path / "rules", tmp_path / "words")
    assert pipeline.find(text).tallies
    assert pipeline.screen.passes(text)
    assert not built_in().screen.passes(text)


def test_the_first_message_gets_the_result_that_it_gets_later(tmp_path):
    (tmp_path / "none.toml").write_text('[[idiom]]\nwords = ["zzz zzz"]')
    detector = mstd.Detector(rules=tmp_path)
    assert detector.detect("kill the process") == detector.detect("kill the process")
