import json

import pytest

from mstd import Detector, MstdError
from mstd.evaluation import Counts, evaluate, save_plots

# Made-up words in made-up domains, so that the figures do not move with the built-in rules.
ROWS = [
    ("en", "the zorblat", "Alpha"),
    ("en", "the zorblat and the quimbex", "alpha; beta"),
    ("en", "the quimbex", "alpha"),
    ("xx", "a quiet morning", "beta"),
    ("xx", "a zorblat again", "none"),
    ("xx", "a quiet evening", ""),
    ("xx", "a quiet night", "clean"),
]


@pytest.fixture(scope="module")
def detector(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rules")
    for domain, word in {"alpha": "zorblat", "beta": "quimbex"}.items():
        (folder / f"{domain}.toml").write_text(f'[[evidence]]\nwords = ["{word}"]\nstrength = "decisive"\n')
    return Detector(rules=folder)


@pytest.fixture
def run(tmp_path, detector):
    def save_and_evaluate(rows, **options):
        (tmp_path / "a.csv").write_text("".join(",".join(row) + "\n" for row in [("lang", "text", "label"), *rows]))
        return evaluate(tmp_path / "a.csv", detector=detector, **options)

    return save_and_evaluate


@pytest.mark.parametrize("workers", [1, 2])
def test_counts_by_domain_and_language(run, workers):
    result = run(ROWS, language_column="lang", workers=workers)
    assert result.flagged == Counts(tp=3, fp=1, fn=1, tn=2)
    assert result.by_domain == {"alpha": Counts(2, 1, 1, 3), "beta": Counts(1, 1, 1, 4)}
    assert result.by_language == {"en": Counts(3, 0, 0, 0), "xx": Counts(0, 1, 1, 2)}
    assert result.by_language_and_domain["xx"]["beta"] == Counts(0, 0, 1, 3)


def test_the_confusion_matrix_counts_each_message_once(run):
    matrix = run([ROWS[0], *ROWS[2:]]).confusion
    assert {label: list(row.values()) for label, row in matrix.items()} == {
        "alpha": [1, 1, 0],
        "beta": [0, 0, 1],
        "none": [1, 0, 2],
    }


def test_the_worst_errors(run):
    found = [(mistake.kind, mistake.place[-5:], mistake.words) for mistake in run(ROWS).worst]
    assert found == [("miss", "row 5", ""), ("false alarm", "row 6", "zorblat"), ("wrong domain", "row 4", "quimbex")]
    assert len(run(ROWS * 5, worst=2).worst) == 6


def test_the_roc_table_agrees_with_the_verdicts_and_keeps_a_threshold_that_is_as_good_as_any(run):
    result = run(ROWS[:1] + ROWS[2:])
    assert next(point.counts for point in result.roc if point.threshold == 0.5) == result.flagged
    assert result.best.threshold == 0.5


def test_one_class_has_no_roc(run):
    result = run(ROWS[:2])
    assert (result.roc, result.best, result.auc) == ([], None, None)


@pytest.mark.parametrize(("yes", "no"), [("1", "0"), ("TRUE", "False"), (" Yes", "no "), ("suspicious", "normal")])
def test_labels_that_only_say_yes_or_no(run, yes, no):
    result = run([("en", "the zorblat", yes), ("en", "the quimbex", no), ("en", "a quiet day", no)])
    assert (result.flagged, result.by_domain) == (Counts(1, 1, 0, 1), {})
    assert result.confusion == {"suspicious": {"suspicious": 1, "none": 0}, "none": {"suspicious": 1, "none": 1}}


def test_an_unknown_label_is_an_error_until_it_has_an_alias(run):
    rows = [("en", "the zorblat", "First Kind"), ("en", "a quiet day", "sport")]
    with pytest.raises(MstdError, match=r"row 2: the label 'first_kind' .* --alias"):
        run(rows)
    with pytest.raises(MstdError, match="must end in one of"):
        run(rows, aliases={"sport": "cricket"})
    assert run(rows, aliases={"first kind": "Alpha", "sport": "none"}).by_domain == {"alpha": Counts(1, 0, 0, 1)}


def test_a_file_without_messages_is_an_error(run):
    with pytest.raises(MstdError, match="no labelled message"):
        run([])


def test_the_result_is_plain_json(run):
    found = run(ROWS).to_dict()
    assert json.loads(json.dumps(found, allow_nan=False)) == found
    assert (found["rows"], found["by_domain"]["beta"]["f1"]) == (7, 0.5)


@pytest.mark.parametrize(("rows", "names"), [(ROWS, ["confusion.png", "roc.png"]), (ROWS[:2], ["confusion.png"])])
def test_plots(run, tmp_path, rows, names):
    pytest.importorskip("matplotlib")
    paths = save_plots(run(rows), tmp_path / "new" / "plots")
    assert [(path.name, path.read_bytes()[:4]) for path in paths] == [(name, b"\x89PNG") for name in names]
