import csv
import io

import openpyxl
import pytest

from mstd import MstdError
from mstd.evaluation import evaluate_gtd
from mstd.evaluation.gtd import GtdCounts

HEADER = ["eventid", "summary", "attacktype1_txt", "motive", *(f"other{n}" for n in range(131))]
EVENTS = [
    ("", "Bombing"),
    ("Terrorists detonated a bomb in São Tadeu, killing two. No group claimed responsibility.", "Bombing"),
    (" ", "Assault"),
    ("A quiet day passed in Greyfield.", "Assault"),
    ("Nothing is known.", ""),
]
ROWS = [HEADER, *([n, summary, kind, "terrorist bomb attack", *[0] * 131] for n, (summary, kind) in enumerate(EVENTS))]


def as_csv(rows=ROWS):
    saved = io.StringIO()
    csv.writer(saved).writerows(rows)
    return saved.getvalue().encode("latin-1")


def as_xlsx():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in ROWS:
        book.active.append(row)
    book.save(saved)
    return saved.getvalue()


@pytest.fixture
def run(tmp_path):
    def save_and_evaluate(content, name="gtd.csv", **options):
        (tmp_path / name).write_bytes(content)
        return evaluate_gtd(tmp_path / name, **options)

    return save_and_evaluate


@pytest.mark.parametrize(("name", "content"), [("gtd.csv", as_csv), ("gtd.xlsx", as_xlsx)])
def test_only_the_summary_is_scored(run, name, content):
    result = run(content(), name)
    assert result.by_attack_type == {
        "Assault": GtdCounts(1, any_word=1),
        "Bombing": GtdCounts(1, any_word=1, flagged=1, terrorism=1),
        "Unknown": GtdCounts(1),
    }
    found = result.to_dict()
    assert [found[key] for key in ("rows", "scored", "any_word", "flagged", "terrorism")] == [5, 3, 2 / 3, 1 / 3, 1 / 3]


@pytest.mark.parametrize("workers", [1, 2])
def test_rows_takes_the_first_that_have_a_summary(run, workers):
    result = run(as_csv(), rows=2, workers=workers)
    assert (result.rows, result.overall.scored, result.without_summary) == (4, 2, 2)


@pytest.mark.parametrize("cut", [b"5,A bomb was fou", b'5,"A bomb, it', b"5,A bomb.,Bombing,0,0", b"5"])
def test_a_cut_last_row_is_reported(run, cut):
    problems = []
    found = run(as_csv() + cut, on_problem=problems.append).to_dict()
    assert (found["scored"], found["skipped"], problems[-1].row) == (3, 1, 7)


@pytest.mark.parametrize(
    ("content", "cause"), [(b"id,text\n1,hi\n", "no column 'summary'"), (as_csv(ROWS[:2]), "no row")]
)
def test_a_file_with_nothing_to_score(run, content, cause):
    with pytest.raises(MstdError, match=cause):
        run(content)
