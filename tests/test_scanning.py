import csv
import io
import json

import openpyxl
import pytest

import mstd
from mstd.formats import ReadOptions, UnreadableFile
from mstd.formats.output import UnwritableFile
from mstd.scanning import scan, scan_to

CHATS = """user,text,phone
asha,See you at lunch,1
omar,سنسرق البنك الليلة,+1 555 0100
ravi,=I will kill you tomorrow,3
mira,???? ??? ?? ????,4
arun,நாளை காலை சந்திப்போம்,5
lee,"never closed,6
"""


@pytest.fixture
def chats(tmp_path):
    (tmp_path / "chats.csv").write_text(CHATS, "utf-8")
    return tmp_path / "chats.csv"


def records(path, **options):
    stream = io.BytesIO()
    summary = scan_to(path, stream, **options)
    return [json.loads(line) for line in stream.getvalue().splitlines()], summary


def test_a_line_holds_the_place_the_text_and_the_detection(chats):
    text = "سنسرق البنك الليلة"
    expected = {"file": str(chats), "row": 3, "user": "omar", "text": text, **mstd.detect(text).to_dict()}
    assert records(chats)[0][1] == expected


def test_what_could_not_be_judged_never_looks_clean(chats):
    found, summary = records(chats)
    assert [(record["suspicious"], "warning" in record) for record in found] == [
        (False, False),
        (True, False),
        (True, False),
        (None, True),
        (False, True),
    ]
    assert str(summary) == (
        "5 messages, 2 flagged; 1 row skipped; 1 with damaged text; 1 in a language that we cannot translate (Tamil 1)"
    )


def test_only_flagged(chats):
    assert [record["row"] for record in records(chats, only_flagged=True)[0]] == [3, 4]


def test_workers_change_nothing(tmp_path):
    lines = (f"I will kill you at {n}" if n % 7 else f"lunch at {n}" for n in range(2000))
    (tmp_path / "a.txt").write_text("\n".join(lines))
    assert records(tmp_path / "a.txt", workers=2) == records(tmp_path / "a.txt")


@pytest.mark.parametrize("workers", [1, 2])
def test_a_message_over_max_chars_is_reported_and_the_rest_goes_on(tmp_path, workers):
    (tmp_path / "a.txt").write_text(f"hello\n{'long ' * 20}\nI will kill you\n")
    problems = []
    found = scan(tmp_path / "a.txt", detector=mstd.Detector(max_chars=50), workers=workers, on_problem=problems.append)
    assert [(scanned.message.row, scanned.detection.domain) for scanned in found] == [(1, None), (3, "murder")]
    assert [(problem.row, problem.skipped, "max_chars" in problem.cause) for problem in problems] == [(2, True, True)]


def test_scan_raises_at_a_skipped_row_when_nobody_listens(chats):
    with pytest.raises(UnreadableFile, match="row 7"):
        list(scan(chats))


def test_csv_opens_in_excel_and_holds_no_formula(chats, tmp_path):
    scan_to(chats, tmp_path / "out.csv", options=ReadOptions(keep=("phone",)))
    content = (tmp_path / "out.csv").read_text("utf-8")
    assert content.startswith("\ufeff")
    rows = list(csv.DictReader(io.StringIO(content[1:])))
    assert [row["suspicious"] for row in rows] == ["false", "true", "true", "", "false"]
    assert (rows[1]["domain"], rows[1]["phone"]) == ("robbery", "'+1 555 0100")
    assert rows[2]["text"] == "'=I will kill you tomorrow"


def test_a_workbook_brings_columns_along_and_lists_what_was_not_checked(chats, tmp_path):
    scan_to(chats, tmp_path / "out.xlsx", options=ReadOptions(keep=("phone",)))
    book = {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(tmp_path / "out.xlsx")}
    for sheet in ("Flagged messages", "Users"):
        assert [(row[0], row[-1]) for row in book[sheet]] == [("User", "phone"), ("omar", "+1 555 0100"), ("ravi", "3")]
    assert [row[0][-5:] for row in book["Not checked"][1:]] == ["row 5", "row 6", "row 7"]
    assert ("Messages read", 5, None, None) in book["Totals"]


def test_a_page_marks_the_words_that_were_typed(chats, tmp_path):
    scan_to(chats, tmp_path / "out.HTML")
    assert '<mark class="evidence">سنسرق' in (tmp_path / "out.HTML").read_text("utf-8")


@pytest.mark.parametrize("name", ["out.jsonl", "out.csv", "out.xlsx", "out.html"])
def test_a_failed_scan_writes_nothing(chats, tmp_path, name):
    (tmp_path / "bad.xlsx").write_text("not a workbook")
    with pytest.raises(UnreadableFile):
        scan_to([chats, tmp_path / "bad.xlsx"], tmp_path / name)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["bad.xlsx", "chats.csv"]


@pytest.mark.parametrize(("name", "cause"), [("chats.csv", "also an input"), ("out.pdf", "must end in")])
def test_a_bad_output_is_refused(chats, name, cause):
    with pytest.raises(UnwritableFile, match=cause):
        scan_to(chats, chats.with_name(name))
    assert chats.read_text("utf-8") == CHATS


def test_output_is_not_appended_to_an_input(chats):
    with chats.open("ab") as stream, pytest.raises(UnwritableFile, match="into one of the inputs"):
        scan_to(chats, stream)


@pytest.mark.parametrize("workers", [1, 2])
def test_the_results_before_an_unreadable_file_are_not_lost(chats, tmp_path, workers):
    (tmp_path / "bad.xlsx").write_text("not a workbook")
    stream = io.BytesIO()
    with pytest.raises(UnreadableFile, match=r"bad\.xlsx"):
        scan_to([chats, tmp_path / "bad.xlsx"], stream, workers=workers)
    assert len(stream.getvalue().splitlines()) == 5


def test_a_kept_column_does_not_hide_the_verdict(tmp_path):
    (tmp_path / "a.csv").write_text("text,domain\nI will kill you,example.org\n")
    scan_to(tmp_path / "a.csv", tmp_path / "out.csv", options=ReadOptions(keep=("domain",)))
    (row,) = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    assert (row["domain"], row["input domain"]) == ("murder", "example.org")
