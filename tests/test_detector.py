import dataclasses
import itertools
import json
import pickle

import pytest

import mstd

HINDI = "मैं कल राजेश को चाकू से मार दूँगा"


def test_a_detection():
    detection = mstd.detect(HINDI)
    assert (detection.suspicious, detection.domain, detection.stance) == (True, "murder", "intent")
    assert detection.domains == {"murder": detection.score}
    assert (detection.language, detection.coverage) == ("hi", 1.0)
    assert "I will kill Rajesh" in detection.translation
    assert [(match.text, match.root, match.strength) for match in detection.matches] == [
        ("चाकू से", "knife", "context"),
        ("मार दूँगा", "kill", "decisive"),
    ]


def test_to_dict_is_plain_json_with_the_same_names():
    detection = mstd.detect(HINDI)
    plain = detection.to_dict()
    assert json.loads(json.dumps(plain)) == plain
    assert all(getattr(detection, name) == plain[name] for name in plain.keys() - {"matches", "events"})
    assert plain["matches"][1]["english"] == detection.matches[1].english
    assert plain["events"][0]["target"] == "Rajesh"


def test_explain_names_each_match_and_the_score():
    detection = mstd.detect(HINDI)
    for part in ("murder", "intent", "मार दूँगा", "चाकू", "kill", f"{detection.score:.2f}"):
        assert part in detection.explain()


def test_explain_says_what_was_set_aside():
    assert 'Set aside "kill": it is denied' in mstd.detect("I did not kill him").explain()


def test_results_are_read_only_and_show_no_text():
    detection = mstd.detect("I will kill you")
    with pytest.raises(AttributeError):
        detection.score = 0
    with pytest.raises(dataclasses.FrozenInstanceError):
        detection.matches[0].text = ""
    detection.domains.clear()
    assert detection.domains
    assert "kill" not in repr(detection)


def test_a_detector_is_immutable():
    with pytest.raises(AttributeError):
        mstd.Detector().threshold = 0.9


@pytest.mark.parametrize("text", ["", "   \n", "12345", "🙂🙂 !!"])
def test_text_without_letters_is_clean(text):
    detection = mstd.detect(text)
    assert (detection.suspicious, detection.language, detection.score, detection.stance) == (False, "und", 0, None)
    assert not detection.matches


@pytest.mark.parametrize("function", [mstd.detect, mstd.translate, mstd.identify])
@pytest.mark.parametrize("value", [None, b"bytes", 3, ["text"]])
def test_anything_but_a_str_is_a_type_error(function, value):
    with pytest.raises(TypeError, match=f"must be a str, not {type(value).__name__}"):
        function(value)


def test_english_comes_back_as_it_is():
    text = "  I'll  SEE you,\tthen… ok?"
    assert mstd.translate(text) == text


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("நான் நாளை வீட்டுக்கு வருவேன்", "ta"),
        ("میں کل آپ کے گھر نہیں آؤں گا", "ur"),
        ("Я приду к тебе завтра", "und"),
        ("Je vais te tuer ce soir", "en"),
    ],
)
def test_a_language_that_cannot_be_translated_says_so(text, language):
    detection = mstd.detect(text)
    assert (detection.language, detection.readable) == (language, False)
    assert detection.coverage < 0.4
    assert "cannot be translated" in detection.explain()


def test_the_threshold_decides_and_the_score_stays():
    usual, strict = mstd.detect("I will kill you"), mstd.Detector(threshold=0.95).detect("I will kill you")
    assert (strict.suspicious, strict.domains, strict.stance, strict.score) == (False, {}, None, usual.score)


def test_domains_come_best_first():
    scores = list(mstd.detect("They kidnapped him for a ransom and then killed him").domains.values())
    assert len(scores) > 1
    assert scores == sorted(scores, reverse=True)


def test_too_long_a_text():
    detector = mstd.Detector(max_chars=10)
    assert not detector.detect("x" * 10).suspicious
    with pytest.raises(mstd.InputTooLarge, match="11 characters, and max_chars is 10"):
        detector.detect("x" * 11)


@pytest.mark.parametrize(
    "arguments", [{"threshold": 0}, {"threshold": 2}, {"threshold": "high"}, {"max_chars": 0}, {"translator": "web"}]
)
def test_bad_arguments(arguments):
    with pytest.raises(ValueError, match=next(iter(arguments))):
        mstd.Detector(**arguments)


@pytest.mark.parametrize("workers", [1, 2])
def test_detect_many_is_lazy_and_in_order(workers):
    endless = itertools.cycle(["hello", "I will kill you", "سنسرق البنك الليلة"])
    first = itertools.islice(mstd.Detector().detect_many(endless, workers=workers), 600)
    assert [detection.domain for detection in first] == [None, "murder", "robbery"] * 200


def test_detect_many_refuses_one_string():
    with pytest.raises(TypeError, match="use detect"):
        mstd.Detector().detect_many("hello")


def test_a_detection_survives_pickling():
    detection = mstd.detect(HINDI)
    assert pickle.loads(pickle.dumps(detection)) == detection


class Knowing:
    def translate(self, sentences, language):
        return ["We will rob the bank." if "झमपक" in sentence else "Nothing much." for sentence in sentences]


def test_evidence_from_a_users_translator_spans_its_sentence():
    detection = mstd.Detector(translator=Knowing()).detect("नमस्ते। कल हम झमपक करेंगे।")
    assert detection.translation == "Nothing much. We will rob the bank."
    assert detection.domain == "robbery"
    assert {(match.text, match.via) for match in detection.matches} == {("कल हम झमपक करेंगे।", "neural")}


def test_the_dictionarys_evidence_counts_beside_a_users_translator():
    assert mstd.Detector(translator=Knowing()).detect(HINDI).domain == "murder"
