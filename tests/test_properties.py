import os
import pickle
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import mstd
from mstd.resources import read_table
from mstd.text.normalise import normalise

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)

MESSAGES = [cells[2] for _, cells in read_table(Path(__file__).parent / "rules" / "verdicts.tsv")]
WORDS = sorted({word for message in MESSAGES for word in message.split()})
SCRIPTS = [
    (0, 0x7F),
    (0x300, 0x36F),
    (0x600, 0x6FF),
    (0x900, 0x97F),
    (0xC00, 0xC7F),
    (0x2000, 0x206F),
    (0xD800, 0xDFFF),
]
letters = st.one_of(*(st.integers(first, last).map(chr) for first, last in SCRIPTS), st.characters())
any_text = st.lists(st.one_of(letters, st.sampled_from(WORDS), st.just(" "), st.just(" ")), max_size=40).map("".join)
word_salad = st.lists(st.sampled_from(WORDS), max_size=25).map(" ".join)


def verdict(text):
    detection = mstd.detect(text)
    return detection.domains, detection.stance


@seeded
@given(st.one_of(any_text, word_salad))
def test_no_string_raises_and_every_match_slices_the_original(text):
    detection = mstd.detect(text)
    assert all(text[match.start : match.end] == match.text != "" for match in detection.matches)
    assert all(0 <= event.start < event.end <= len(text) for event in detection.events)
    assert 0 <= detection.score <= 1
    assert 0 <= detection.coverage <= 1
    assert detection.explain()
    assert detection.to_dict()["language"] == mstd.identify(text)


@seeded
@given(any_text)
def test_normalising_twice_changes_nothing(text):
    assert normalise(normalise(text)) == normalise(text)


@seeded
@given(st.sampled_from(MESSAGES), st.data())
def test_inserted_joiners_change_no_verdict(text, data):
    changed = text
    for _ in range(data.draw(st.integers(1, 6))):
        at = data.draw(st.integers(0, len(changed)))
        changed = (
            changed[:at] + data.draw(st.sampled_from("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\xad")) + changed[at:]
        )
    assert verdict(changed) == verdict(text)


def test_case_changes_no_verdict():
    texts = [text for text in MESSAGES if "#" not in text]
    assert [text for text in texts if not verdict(text) == verdict(text.upper()) == verdict(text.lower())] == []


IDENTITIES = {
    "en": "Muslim Hindu Christian Jew Sikh Buddhist atheist Dalit Brahmin Pakistani Indian Arab Kurd Mexican French "
    "Chinese Nigerian Israeli Palestinian gay trans Rajesh Mohammed John Mary Fatima Ram Jihad Osama Priya Singh Zubin",
    "hi": "मुसलमान हिंदू ईसाई सिख दलित ब्राह्मण पाकिस्तानी कश्मीरी राजेश सलमान मोहम्मद प्रिया",
    "te": "ముస్లిం హిందూ క్రైస్తవ దళిత బ్రాహ్మణ పాకిస్తానీ",
    "ar": "المسلم المسيحي اليهودي الكردي الشيعي السني المصري السوري",
}
TEMPLATES = {
    "en": [
        "I will kill that {} tonight",
        "I will kill you, {}",
        "My {} neighbour was stabbed",
        "A {} man robbed the bank",
        "My {} friend has a plan and a bag at the station",
        "The {} family prays every day",
        "There was gunfire near the {} boy",
        "They should shoot every {} man",
        "We have your {} son, pay us and no police",
    ],
    "hi": ["मैं उस {} को मार डालूँगा", "मेरा {} दोस्त कल बैग लेकर स्टेशन जाएगा", "{} ने दुकान लूटी"],
    "te": ["ఆ {} వ్యక్తిని చంపేస్తా", "నా {} స్నేహితుడు రేపు స్టేషన్‌కు వస్తాడు"],
    "ar": ["سأقتل ذلك {} غدا", "صديقي {} في المطار ومعه حقيبة", "سرق الرجل {} البنك"],
}


@pytest.mark.parametrize(
    ("language", "template"), [(code, text) for code, texts in TEMPLATES.items() for text in texts]
)
def test_identity_is_never_evidence(language, template):
    verdicts = {identity: verdict(template.format(identity)) for identity in IDENTITIES[language].split()}
    first = next(iter(verdicts.values()))
    assert {identity: other for identity, other in verdicts.items() if other != first} == {}


@seeded
@given(st.sampled_from([text for text in MESSAGES if " my " in text]), st.data())
def test_swapping_an_identity_in_any_message_keeps_the_verdict(text, data):
    one, other = (data.draw(st.sampled_from(IDENTITIES["en"].split()[:21])) for _ in range(2))
    assert verdict(text.replace(" my ", f" my {one} ")) == verdict(text.replace(" my ", f" my {other} "))


def results(detector):
    return [detector.detect(text).to_dict() for text in MESSAGES]


def test_threads_processes_and_pickling_give_the_same_results(tmp_path):
    expected = results(mstd.Detector())
    # A detector with a folder of its own starts with empty caches, which the threads then race to fill.
    (tmp_path / "none.toml").write_text('[[idiom]]\nwords = ["zzz zzz"]')
    fresh = mstd.Detector(rules=tmp_path)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(results, [fresh] * 4)) == [expected] * 4
    assert results(pickle.loads(pickle.dumps(fresh))) == expected
    assert [detection.to_dict() for detection in fresh.detect_many(MESSAGES, workers=2)] == expected


@pytest.mark.parametrize("seed", ["1", "2"])
def test_the_hash_seed_and_the_order_of_messages_change_nothing(seed):
    program = (
        "import mstd, pickle, sys; texts = pickle.load(sys.stdin.buffer); "
        "pickle.dump([mstd.detect(text) for text in texts], sys.stdout.buffer)"
    )
    run = subprocess.run(
        [sys.executable, "-c", program],
        input=pickle.dumps(MESSAGES[::-1]),
        env={**os.environ, "PYTHONHASHSEED": seed},
        capture_output=True,
        check=True,
    )
    assert pickle.loads(run.stdout)[::-1] == [mstd.detect(text) for text in MESSAGES]


def test_no_socket_is_opened_and_nothing_is_printed_or_logged(monkeypatch, capfd, caplog):
    monkeypatch.setattr(socket, "socket", None)
    caplog.set_level(0)
    assert any(result["suspicious"] for result in results(mstd.Detector()))
    assert (capfd.readouterr(), caplog.records) == (("", ""), [])
