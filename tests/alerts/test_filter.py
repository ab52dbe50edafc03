import json
import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mstd import InputTooLarge, MstdError
from mstd.alerts import AlertFilter

TEXTS = ["سنفجر المطار غدا", "تحذير من هجوم وشيك", "انفجرت سيارة أمس", "سيعقد الاجتماع غدا"]
LABELS = ["alert", "alert", "informative", "informative"]
# Never change this: it is what users of the first release have on disk.
FORMAT_1 = """{"model": "alert filter", "format": 1, "method": "hybrid", "rat": 0.9, "d": 0.75,
"rules": [{"present": ["airport"], "absent": ["<past>"], "label": "alert", "accuracy": 0.95, "mails": 12}],
"arabic": {"airport": "مطار"}, "tokens": {"<danger ahead>": 0.9, "<no danger ahead>": 0.2}}"""


@pytest.mark.parametrize("method", ["tree", "graham", "hybrid"])
def test_a_handful_of_texts_is_enough(method):
    trained = AlertFilter(method).fit(iter(TEXTS), iter(LABELS))
    assert trained.predict(iter(["سوف نقتل الحارس غدا", "وصلت السيارة أمس"])) == ["alert", "informative"]


def test_it_learns_the_users_labels_and_not_its_own():
    trained = AlertFilter().fit(["وصل الكتاب", "ضاع الكتاب", "وصل القطار", "ضاع القلم"], LABELS)
    assert trained.predict(["أين الكتاب", "أين القطار"]) == ["alert", "informative"]
    assert trained.rules()[0] == "IF الكتاب (book) THEN alert (accuracy 1.00, 2 mails)"


@pytest.mark.parametrize(
    ("texts", "labels", "cause"),
    [
        ([], [], "no texts"),
        (TEXTS[:2], LABELS[:2], "both classes.*'informative'"),
        (TEXTS, ["alert", "spam", "informative", "alert"], "text 2 has the unknown label 'spam'"),
        (TEXTS, [1, 1, 0, 0], "unknown label 1"),
        (TEXTS, LABELS[:3], "4 texts but 3 labels"),
        (["bomb", "lunch"], LABELS[1:3], "in Arabic"),
    ],
)
def test_bad_training_data_is_a_clear_error(texts, labels, cause):
    with pytest.raises(MstdError, match=cause) as caught:
        AlertFilter().fit(texts, labels)
    assert isinstance(caught.value, ValueError)


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: AlertFilter("svm"), ValueError, "tree, graham, hybrid"),
        (lambda: AlertFilter(rat=90), ValueError, "rat must be"),
        (lambda: AlertFilter(d=float("nan")), ValueError, "d must be"),
        (lambda: AlertFilter().predict([]), MstdError, "not trained"),
        (lambda: AlertFilter().save("never.json"), MstdError, "not trained"),
        (lambda: AlertFilter.default().predict("نص"), TypeError, "not one str"),
        (lambda: AlertFilter.default().predict([None]), TypeError, "not NoneType"),
        (lambda: AlertFilter.default().decide("ا" * 1_000_001), InputTooLarge, "1,000,000"),
    ],
)
def test_misuse_is_named(call, error, cause):
    with pytest.raises(error, match=cause):
        call()


def test_saving_and_pickling_lose_nothing(tmp_path):
    trained = AlertFilter("graham", rat=0.8, d=0.6).fit(TEXTS, LABELS)
    trained.save(tmp_path / "one.json")
    loaded = AlertFilter.load(tmp_path / "one.json")
    loaded.save(tmp_path / "two.json")
    assert (tmp_path / "one.json").read_bytes() == (tmp_path / "two.json").read_bytes()
    for copy in (loaded, pickle.loads(pickle.dumps(trained))):
        assert list(map(copy.decide, TEXTS)) == list(map(trained.decide, TEXTS))
    assert AlertFilter.load(tmp_path / "one.json", "tree").decide(TEXTS[0]).rule


def test_the_order_of_training_does_not_matter():
    forward, backward = AlertFilter().fit(TEXTS, LABELS), AlertFilter().fit(TEXTS[::-1], LABELS[::-1])
    assert forward.rules() == backward.rules()


def test_format_1_still_opens(tmp_path):
    (tmp_path / "m.json").write_text(FORMAT_1, "utf-8")
    loaded = AlertFilter.load(tmp_path / "m.json")
    assert [loaded.decide(text).probability for text in ("المطار", "سنقتلك", "القطار")] == [0.95, 0.9, 0.2]


@pytest.mark.parametrize(
    "change",
    [
        {"method": "svm"},
        {"tokens": {"a": 1}},
        {"tokens": []},
        {"rules": [{"present": "ab", "absent": "", "label": "alert", "accuracy": 1, "mails": 1}]},
        {"rules": [{"present": [], "absent": [], "label": "spam", "accuracy": 1, "mails": 1}]},
    ],
)
def test_a_damaged_model_is_refused(tmp_path, change):
    (tmp_path / "m.json").write_text(json.dumps(json.loads(FORMAT_1) | change))
    with pytest.raises(MstdError, match=r"m\.json: the model is damaged"):
        AlertFilter.load(tmp_path / "m.json")


def test_explain_gives_the_rule_the_glossed_words_and_the_domains():
    explanation = AlertFilter.default().explain("الإرهابيون يهددون بتفجير المطار")
    assert explanation.startswith("Alert")
    assert "Rule: IF <danger ahead>" in explanation
    assert "<violence threatened>: يهددون … بتفجير (they threaten" in explanation
    assert "Crime domains: terrorism" in explanation


def test_explain_gives_grahams_tokens_where_they_decide():
    explanation = AlertFilter.default("graham").explain("سيعقد الاجتماع غدا")
    assert "Graham's strongest tokens:" in explanation
    assert "meeting: الاجتماع" in explanation
    assert explanation.endswith("Crime domains: none")


def test_another_language_is_not_passed_as_clean():
    assert "not in Arabic" in AlertFilter.default().explain("We will bomb the station")


@settings(max_examples=100, derandomize=True, deadline=None, database=None)
@given(
    st.lists(st.sampled_from(["سوف", "نقتل", "يهدد", "ب", " ", " ", ".", "\0", "\ud800", "#"]) | st.text(max_size=3))
)
def test_no_string_raises(pieces):
    assert AlertFilter.default().explain("".join(pieces)).startswith(("Alert", "Informative"))
