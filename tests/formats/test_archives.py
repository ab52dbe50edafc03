import datetime
import io
import zipfile

import openpyxl
import pytest

from mstd.formats import UnreadableFile, limits, sheets

SHEET = "xl/worksheets/sheet1.xml"


def workbook(**rows_by_sheet):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in rows_by_sheet.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def with_parts(parts):
    """A workbook with some of its XML replaced, as other programs write it."""
    original, changed = zipfile.ZipFile(io.BytesIO(workbook(A=[["text"]]))), io.BytesIO()
    with zipfile.ZipFile(changed, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in ({name: original.read(name) for name in original.namelist()} | parts).items():
            archive.writestr(name, content)
    return changed.getvalue()


def shared_strings(items, indexes):
    rows = "".join(f'<row><c t="s"><v>{index}</v></c></row>' for index in indexes)
    return with_parts(
        {
            SHEET: f"<worksheet><sheetData>{rows}</sheetData></worksheet>",
            "xl/sharedStrings.xml": f"<sst>{''.join(f'<si>{item}</si>' for item in items)}</sst>",
            "xl/_rels/workbook.xml.rels": '<Relationships><Relationship Id="rId1" Type="/worksheet" '
            'Target="worksheets/sheet1.xml"/><Relationship Id="rId2" Type="/sharedStrings" '
            'Target="sharedStrings.xml"/></Relationships>',
        }
    )


def test_a_sheet_with_a_title_gaps_numbers_and_dates(read):
    day = datetime.datetime(2031, 3, 1, 9, 30)
    rows = [["March"], [], [None, " Text", "USER", "date"], [None, "कल\nमिलो", 15550100, day], [], [None, 1.5]]
    found = read("a.xlsx", workbook(A=rows))
    expected = [(4, "कल\nमिलो", "15550100", "2031-03-01 09:30:00"), (6, "1.5", None, None)]
    assert ([(m.row, m.text, m.user, m.date) for m in found.messages], found.problems) == (expected, [])


def test_a_message_stored_as_a_formula_is_still_read(read):
    assert read("a.xlsx", workbook(A=[["text"], ["=meet me"], ["after"]])).texts == ["=meet me", "after"]


def test_every_sheet_of_messages_is_read_and_the_others_are_mentioned(read):
    found = read("a.xlsx", workbook(Notes=[["made by hand"]], May=[["text"], ["one"]], June=[["text"], ["two"]], X=[]))
    assert [(m.sheet, m.text) for m in found.messages] == [("May", "one"), ("June", "two")]
    assert [problem.sheet for problem in found.problems] == ["Notes"]


@pytest.mark.parametrize("in_memory", [1, 2_000_000])
def test_shared_strings_as_excel_writes_them(read, monkeypatch, in_memory):
    monkeypatch.setattr(sheets, "_IN_MEMORY_BYTES", in_memory)
    items = ["<t>text</t>", "<r><t>bold </t></r><r><t>plain</t></r><rPh><t>no</t></rPh>", "<t>a_x000D_\nb</t>"]
    found = read("a.xlsx", shared_strings(items, [0, 2, 99, 1]))
    assert (found.texts, found.skipped) == (["a\nb", "bold plain"], [3])


def test_a_workbook_is_known_by_its_content(read):
    assert read("a.csv", workbook(A=[["text"], ["one"]])).texts == ["one"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (workbook(A=[["text"]])[:-100], "damaged or cut"),
        (with_parts({SHEET: "<worksheet><sheetData><row>"}), "damaged or cut"),
        (with_parts({SHEET: '<!DOCTYPE a [<!ENTITY a "b">]><worksheet/>'}), "entities"),
        (with_parts({SHEET: "<a>" * 1000}), "nested too deeply"),
        (b"text\none\n", "not an xlsx workbook"),
    ],
    ids=["cut", "cut sheet", "entities", "deep", "csv"],
)
def test_a_bad_workbook_is_a_clear_error(read, content, cause):
    with pytest.raises(UnreadableFile, match=cause):
        read("a.xlsx", content)


def test_the_unpacked_size_is_limited(read, monkeypatch):
    monkeypatch.setattr(limits, "MAX_WORKBOOK_BYTES", 100_000)
    with pytest.raises(UnreadableFile, match="limit of 100,000 bytes"):
        read("a.xlsx", with_parts({"padding": " " * 100_000}))
