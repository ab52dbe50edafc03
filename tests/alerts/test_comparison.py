from mstd.alerts.comparison import compare_methods
from mstd.evaluation.metrics import Counts

PLACES = ["المطار", "الجسر", "السوق", "الفندق", "المصنع", "الملعب", "الميناء", "القطار", "البنك", "المتحف"]
EXAMPLES = [(f"سنفجر {place}", "alert") for place in PLACES] + [(f"زرنا {place}", "informative") for place in PLACES]


def test_a_fifth_of_each_class_is_held_out():
    assert compare_methods(EXAMPLES, 0.9, 0.75) == dict.fromkeys(["tree", "graham", "hybrid"], Counts(tp=2, tn=2))


def test_every_text_is_tested_once_however_often_it_is_repeated():
    assert compare_methods(EXAMPLES * 3, 0.9, 0.75, every_fifth=True)["hybrid"] == Counts(tp=10, tn=10)


def test_held_out_texts_are_not_trained_on():
    # Each label hangs on a word that no other text has, so only a leak could predict it.
    examples = [(place, "alert" if number % 2 else "informative") for number, place in enumerate(PLACES)]
    assert compare_methods(examples, 0.9, 0.6, every_fifth=True)["graham"].tp == 0


def test_too_few_texts_are_not_compared():
    assert compare_methods(EXAMPLES[6:], 0.9, 0.75) == {}
