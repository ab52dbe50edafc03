import json
import pickle

import pytest

from mstd import Detector, InputTooLarge
from mstd.evaluation.metrics import Counts, RocPoint, best_point, share_roc
from mstd.levels import Feature, LevelClassifier, TrainingError, Vote

# Table 7 of Ahmed and Bethoon: threshold, then true and false positives among 32 suspicious and 32 clean messages.
TABLE_7 = [
    *[(0.00, 32, 32), (0.02, 30, 5), (0.04, 30, 4), (0.06, 30, 1), (0.07, 27, 1), (0.08, 26, 1), (0.09, 23, 0)],
    *[(0.10, 22, 0), (0.11, 20, 0), (0.14, 19, 0), (0.15, 18, 0), (0.16, 17, 0), (0.18, 14, 0), (0.19, 13, 0)],
    *[(0.20, 12, 0), (0.22, 10, 0), (0.23, 9, 0), (0.25, 7, 0), (0.29, 6, 0), (0.30, 5, 0), (0.31, 4, 0)],
    *[(0.40, 3, 0), (0.44, 2, 0), (0.50, 1, 0)],
]


def padded(text, words):
    return text + ". " + " ".join(["garden"] * words)


def test_the_counts_of_table_7_give_the_published_threshold_and_accuracy():
    best = best_point([RocPoint(at, Counts(tp, fp, 32 - tp, 32 - fp)) for at, tp, fp in TABLE_7])
    assert (best.threshold, round(best.counts.accuracy, 3)) == (0.06, 0.953)


def test_densities_that_give_table_7_give_its_threshold_too():
    densities = []
    for (at, tp, fp), (_, next_tp, next_fp) in zip(TABLE_7, [*TABLE_7[1:], (1, 0, 0)], strict=True):
        densities += [(True, at + 0.005)] * (tp - next_tp) + [(False, at + 0.005)] * (fp - next_fp)
    best = best_point(share_roc(densities), near=0.5)
    assert (best.threshold, best.counts) == (0.06, Counts(tp=30, fp=1, fn=2, tn=31))


@pytest.mark.parametrize(
    ("features", "tokens", "ayes", "score", "suspicious"),
    [
        ([], 0, "", 0.0, False),
        ([""], 10, "density", 0.4, False),
        (["important"], 10, "word density", 0.6, True),
        (["phrase"], 10, "phrase density", 0.5, False),
        (["important", ""], 100, "word count", 0.5, False),
        (["important", "phrase"], 100, "word phrase count", 0.6, True),
        (["", "", ""], 50, "count", 0.3, False),
        (["", "", ""], 49, "density count", 0.7, True),
        (["important phrase", ""], 4, "word phrase density count", 1.0, True),
    ],
)
def test_the_weighted_majority(features, tokens, ayes, score, suspicious):
    found = tuple(Feature("x", 0, 1, "x", "murder", "important" in kind, "phrase" in kind) for kind in features)
    vote = Vote(found, tokens, 0.06, "en", "", 1.0)
    assert list(vote.votes) == ["word", "phrase", "density", "count"]
    assert [level for level, yes in vote.votes.items() if yes] == ayes.split()
    assert (vote.score, vote.suspicious) == (score, suspicious)


@pytest.mark.parametrize(
    "text",
    [
        "They kidnapped the driver and demanded a ransom",
        "मैं कल राजेश को चाकू से मार दूँगा",
        "దుండగులు బాలుడిని కిడ్నాప్ చేశారు",
        "سنسرق البنك الليلة",
    ],
)
def test_every_language_votes_and_features_point_at_the_typed_words(text):
    vote = LevelClassifier().assess(text)
    assert vote.suspicious
    assert all(text[f.start : f.end] == f.text and f.text in vote.explain() for f in vote.features)
    assert json.loads(json.dumps(vote.to_dict())) == vote.to_dict()


@pytest.mark.parametrize(
    "text",
    [
        "",
        "That exam killed me",
        "He died of a heart attack",
        "In the movie the villain murders a man",
        "I will kill the process and attack the bug",
        "We went to the bank for cash",
        "Muslim, Hindu, Sunni and Christian neighbours pray at the mosque and the temple",
    ],
)
def test_safe_senses_everyday_words_and_identity_are_no_features(text):
    vote = LevelClassifier().assess(text)
    assert (vote.features, vote.score) == ((), 0)


def test_stop_words_and_marks_are_no_tokens():
    vote = LevelClassifier().assess("And then he was murdered in the garden, wasn't he?!")
    assert (vote.tokens, vote.density) == (2, 0.5)


def test_fit_moves_the_threshold_between_the_classes():
    dense, thin = padded("He was murdered", 2), padded("He was murdered", 7)
    assert LevelClassifier().assess(thin).suspicious
    fitted = LevelClassifier().fit([dense, thin, "see you soon"], [True, False, False])
    assert fitted.threshold == 0.125
    assert [fitted.assess(text).suspicious for text in (dense, thin)] == [True, False]
    assert pickle.loads(pickle.dumps(fitted)).assess(thin) == fitted.assess(thin)


@pytest.mark.parametrize(
    ("labels", "cause"), [([True], "2 texts but 1"), ([True, True], "both"), (["yes", "no"], "True or False")]
)
def test_fit_names_what_is_wrong(labels, cause):
    with pytest.raises(TrainingError, match=cause):
        LevelClassifier().fit(["a", "b"], labels)


@pytest.mark.parametrize("threshold", [-0.1, 1.5, float("nan"), True, "0.1"])
def test_a_threshold_is_a_share(threshold):
    with pytest.raises(ValueError, match="from 0 to 1"):
        LevelClassifier(threshold)


def test_a_detector_lends_its_rules_and_its_limit(tmp_path):
    (tmp_path / "fraud.toml").write_text('[[evidence]]\nwords = ["card skimmer"]\nstrength = "decisive"\n')
    classifier = LevelClassifier(detector=Detector(rules=tmp_path, max_chars=30))
    (feature,) = classifier.assess("I found a card skimmer").features
    assert (feature.text, feature.domain, feature.important, feature.phrase) == ("card skimmer", "fraud", True, True)
    with pytest.raises(InputTooLarge):
        classifier.assess("a" * 31)
