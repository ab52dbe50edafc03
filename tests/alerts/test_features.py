import pytest

from mstd.alerts.features import DANGER, NO_DANGER, NOTHING_AHEAD, features_of


def terms(text):
    return features_of(text).counts


@pytest.mark.parametrize(
    ("text", "tense"),
    [
        ("سيكتب الرسالة", "<future>"),
        ("سوف يكتب الرسالة", "<future>"),
        ("هيكتب الرسالة", "<future>"),
        ("حيكتب الرسالة", "<future>"),
        ("راح يكتب الرسالة", "<future>"),
        ("قد يكتب الرسالة", "<may>"),
        ("بيكتب الرسالة", "<b-prefix>"),
        ("قد أرسل الرسالة أمس", "<past>"),
        ("يكتب الرسالة", None),
    ],
)
def test_the_marks_of_the_future_outlive_the_stop_words(text, tense):
    assert terms(text).keys() & {"<future>", "<may>", "<b-prefix>", "<past>"} == {tense} - {None}


def test_function_words_digits_and_signs_are_dropped():
    assert terms("في 12 من الكتاب، على @x (الكتاب)؟") == {"book": 2, NO_DANGER: 1, NOTHING_AHEAD: 1}


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("سَنُفَجِّرُ المَدْرَسَةَ", "سنفجر المدرسه"),
        ("سنـــفجر المدرسة", "سنفجر المدرسة"),
        ("إنذار", "انذار"),
        ("المسلحون يهددون", "المسلحون يتوعدون"),
        ("مدرسة", "والمدارس"),
    ],
)
def test_spellings_forms_and_synonyms_meet(one, other):
    assert terms(one) == terms(other)


@pytest.mark.parametrize("who", ["المسلمون", "اليهود", "المسيحيون", "السوريون", "الشيعة", "اللاجئون", "الرجال"])
def test_identity_is_never_a_term(who):
    assert terms(f"{who} يكتبون") == terms("هم يكتبون")


@pytest.mark.parametrize(
    ("text", "sign", "words"),
    [
        ("سوف نحرق المصنع", "<violence announced>", "نحرق"),
        ("سيعود ويقتل الحارس", "<violence announced>", "ويقتل"),
        ("هدد بتفجير القطار", "<violence threatened>", "هدد … بتفجير"),
        ("القائد يتوعد خصومه", "<open threat>", "يتوعد"),
        ("تحذير من هجمات", "<violence warned of>", "تحذير … هجمات"),
        ("إخلاء المحكمة", "<guard raised>", "إخلاء"),
        ("العصابة تخطط لاغتيال القاضي", "<violence planned>", "تخطط … لاغتيال"),
        ("هجوم وشيك", "<violence expected>", "هجوم … وشيك"),
        ("الهجوم غدا", "<violence dated ahead>", "الهجوم … غدا"),
        ("سنرد بالصواريخ", "<force announced>", "سنرد … بالصواريخ"),
        ("هناك قنبلة في القاعة", "<bomb reported>", "هناك … قنبلة"),
    ],
)
def test_a_sign_points_at_its_words(text, sign, words):
    features = features_of(text)
    assert features.words[sign] == words
    assert DANGER in features.counts
    assert NO_DANGER not in features.counts


@pytest.mark.parametrize(
    "text",
    [
        "اعتقال رجل هدد بتفجير القطار",
        "الوزير يهدد بالاستقالة",
        "الجفاف يهدد المزارع",
        "لن نهاجم أحدا",
        "سنرد على رسالتك غدا",
        "وصلنا التحذير. الهجوم انتهى",
    ],
)
def test_look_alikes_show_no_danger(text):
    assert DANGER not in terms(text)


@pytest.mark.parametrize(
    ("text", "readable"), [("وصل القطار", True), ("We attack at dawn", False), ("मैं आऊँगा", False), ("", False)]
)
def test_only_arabic_is_readable(text, readable):
    assert features_of(text).readable is readable
