from pathlib import Path

import pytest
from click.testing import CliRunner

from mstd.alerts import AlertFilter
from mstd.cli import main

CORPUS = Path(__file__).parents[2] / "corpora" / "alerts"
TEXTS = [line for path in sorted(CORPUS.glob("*/*.txt")) for line in path.read_text("utf-8").splitlines()]
UNSEEN = {
    "alert": [
        "سوف نهاجم السفارة الأسبوع القادم",
        "قد يقع هجوم على المدرسة",
        "هقتلك بكرة",
        "راح نقتلكم كلكم",
        "سأقوم بتفجير الملعب",
        "السلطات ترفع حالة التأهب",
        "إن لم تدفع الضريبة لنا سنقتل ابنك",
        "وقع انفجار أمس وقتل عشرة وسيقع انفجار آخر غدا",
    ],
    "informative": [
        "سيكون الاجتماع غدا",
        "هنتقابل بكرة في النادي",
        "قد قتل المسلحون ثلاثة جنود",
        "اعتقلت الشرطة منفذ الهجوم",
        "تحذير من عاصفة رملية غدا",
        "سنرد على رسالتك غدا",
        "تنبيه: سيتم إغلاق حسابك",
        "سيقام غدا حفل تأبين ضحايا التفجير",
    ],
}


def test_the_corpus_has_a_thousand_distinct_texts_and_none_of_these_cases():
    assert len(set(TEXTS)) == len(TEXTS) >= 1000
    assert set(TEXTS).isdisjoint(UNSEEN["alert"] + UNSEEN["informative"])


@pytest.mark.parametrize(("text", "label"), [(text, label) for label, texts in UNSEEN.items() for text in texts])
def test_unseen_texts(text, label):
    assert AlertFilter.default().predict([text]) == [label]


def test_one_threat_is_not_lost_in_a_long_report():
    report = (CORPUS / "informative" / "past-attacks.txt").read_text("utf-8")
    assert AlertFilter.default().predict([report, report + "وسنفجر الميناء غدا"]) == ["informative", "alert"]


def test_the_built_in_model_is_what_the_command_gives(tmp_path):
    """Not byte for byte, since every new dictionary entry moves a probability a little."""
    arguments = ["alerts", "train", str(CORPUS), "--format", "text", "-o", str(tmp_path / "m.json")]
    assert CliRunner().invoke(main, arguments).exit_code == 0
    fresh, shipped = AlertFilter.load(tmp_path / "m.json").predict(TEXTS), AlertFilter.default().predict(TEXTS)
    differing = sum(one != other for one, other in zip(fresh, shipped, strict=True))
    assert differing <= 0.02 * len(TEXTS), "retrain the built-in model: see corpora/alerts/README.md"
