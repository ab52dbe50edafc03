import shutil
from dataclasses import replace

import openpyxl
import pytest

from mstd.formats import report_xlsx
from mstd.formats.findings import Finding, Word, marked_pieces
from mstd.formats.output import UnwritableFile
from mstd.formats.report import Report, Section
from mstd.formats.report_html import highlighted

TITLES = {"murder": "Murder", "robbery": "Robbery and theft", "drugs": "Drugs"}
THEFT = Finding(
    text="سنسرق البنك",
    translation="we will rob the bank",
    language="ar",
    domains=("robbery",),
    stance="intent",
    score=0.9,
    words=(Word(0, 5, "سنسرق", "rob", "decisive"), Word(6, 11, "البنك", "bank", "context")),
    user="omar",
    date="2031-03-01 09:30",
)
WITNESS = Finding(
    text="he was killed",
    translation="he was killed",
    language="en",
    domains=("murder",),
    stance="report",
    score=0.8,
    words=(Word(7, 13, "killed", "killed", "decisive"),),
    user="asha",
    date="2031-03-02",
)
MARKUP = "<img src=x onerror=\"document.title='run'\"></p></script>&amp;"


def everywhere(text):
    said = {"text": text, "translation": text, "user": text, "date": text, "place": text}
    words = (Word(0, 3, text, text, "strong"),)
    return replace(THEFT, **said, words=words, details={text: text}, user_details={text: text})


def save(path, findings, sections=(), title="Report"):
    with Report(title, TITLES) as report:
        for finding in findings:
            report.add(finding)
        report.sections += sections
        report.save(path)
    return path


def sheets(path):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}


def test_a_workbook_has_messages_users_totals_dates_and_added_tables(tmp_path):
    theft = replace(THEFT, details={"action": "remove"}, user_details={"phone": "+1 555 0100"})
    book = sheets(save(tmp_path / "a.xlsx", [WITNESS, theft], [Section("Rules: a/b", ["Lift"], [[1.5]])]))
    assert list(book) == ["Flagged messages", "Users", "Totals", "By date", "Rules  a b"]
    header, _, row = book["Flagged messages"]
    assert header[:7] == ("User", "Text", "Translation", "Words", "Domain", "Stance", "Score")
    words = "سنسرق (rob), البنك (bank)"
    assert row[:7] == ("omar", THEFT.text, THEFT.translation, words, "Robbery and theft", "intent", 0.9)
    assert (header[-1], row[-1]) == ("action", "remove")
    assert book["Users"][1] == ("omar", "Robbery and theft", "intent", words, 1, 1, 0, "+1 555 0100")
    assert {("Flagged messages", 2, None, None), ("Murder", 1, 0, 1), ("Drugs", 0, 0, 0)} < set(book["Totals"])
    assert book["By date"] == [("Date", "Murder", "Robbery and theft"), ("2031-03-01", 0, 1), ("2031-03-02", 1, 0)]


def test_what_a_user_reports_never_outweighs_their_intent(tmp_path):
    findings = [WITNESS] * 5 + [replace(WITNESS, user="omar")] * 3 + [THEFT, replace(THEFT, user=None)]
    users = sheets(save(tmp_path / "a.xlsx", findings))["Users"][1:]
    assert [row[:3] + row[4:] for row in users] == [
        ("omar", "Robbery and theft", "intent", 4, 1, 3),
        ("asha", "Murder", "reports only", 5, 0, 5),
    ]


@pytest.mark.parametrize(
    ("text", "cell"),
    [("=1+1", "=1+1"), ("#N/A", "#N/A"), ("@x", "@x"), ("a\0\x1b\ud800\uffffb", "a␀␛\ufffd\ufffdb")],
    ids=ascii,
)
def test_text_stays_text_in_a_workbook(tmp_path, text, cell):
    book = openpyxl.load_workbook(save(tmp_path / "a.xlsx", [everywhere(text)], title=text))
    assert {c.data_type for sheet in book for row in sheet.rows for c in row} == {"s", "n"}
    assert book["Flagged messages"]["B2"].value == cell


@pytest.mark.parametrize("letter", ["x", "🙂"])
def test_an_over_long_cell_is_cut_and_says_so(tmp_path, letter):
    text = sheets(save(tmp_path / "a.xlsx", [replace(THEFT, text=letter * 40_000)]))["Flagged messages"][1][1]
    assert 32_000 < len(text.encode("utf-16-le")) // 2 <= 32_767
    assert text.endswith("too long for a cell]")


def test_a_full_sheet_goes_on_in_another(tmp_path, monkeypatch):
    monkeypatch.setattr(report_xlsx, "SHEET_ROWS", 3)
    book = sheets(save(tmp_path / "a.xlsx", [replace(THEFT, text=text) for text in "abcd"]))
    texts = [[row[1] for row in rows] for name, rows in book.items() if name.startswith("Flagged")]
    assert texts == [["Text", "a", "b"], ["Text", "c", "d"]]


def test_an_empty_report_is_still_a_report(tmp_path):
    assert "Nothing was flagged" in save(tmp_path / "a.html", []).read_text("utf-8")
    assert len(sheets(save(tmp_path / "a.xlsx", []))["Flagged messages"]) == 1


def test_an_unknown_suffix_is_refused(tmp_path):
    with pytest.raises(UnwritableFile, match=r"\.xlsx or \.html"):
        save(tmp_path / "a.pdf", [])


def test_overlapping_matches_are_marked_once():
    words = [Word(0, 3, "", "", "strong"), Word(2, 5, "", "", "strong"), Word(4, 7, "", "", "context")]
    assert list(marked_pieces("abcdefgh", words)) == [("abcde", "evidence"), ("fg", "context"), ("h", None)]


def test_a_highlight_lands_on_its_word_after_escaping():
    assert highlighted("<b> rob", [Word(4, 7, "", "", "strong")]) == '&lt;b&gt; <mark class="evidence">rob</mark>'


def test_no_markup_reaches_a_page(tmp_path):
    page = save(tmp_path / "a.html", [everywhere(MARKUP)], [Section(MARKUP, [MARKUP], [[MARKUP]])], MARKUP)
    assert "<img" not in page.read_text("utf-8")
    assert page.read_text("utf-8").count("</script>") == 1


def test_the_page_in_a_browser(tmp_path):
    playwright = pytest.importorskip("playwright.sync_api")
    if not (chromium := shutil.which("chromium") or shutil.which("chromium-browser")):
        pytest.skip("Chromium is not installed")
    path = save(tmp_path / "a.html", [THEFT, everywhere(MARKUP), *[WITNESS] * 600])
    with playwright.sync_playwright() as driver:
        page = driver.chromium.launch(executable_path=chromium, args=["--disable-quic"]).new_page()
        requests, complaints = [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("console", lambda message: complaints.append(message.text))
        page.goto(path.as_uri())
        shown = page.locator("#messages tbody tr:not([hidden])")
        assert shown.count() == 500
        page.click("#more")
        assert shown.count() == 602
        assert page.locator(".original").first.evaluate("p => getComputedStyle(p).direction") == "rtl"
        assert page.locator(".original").nth(1).text_content() == MARKUP
        for name, value, count in [("domain", "robbery", 2), ("stance", "intent", 2), ("language", "en", 500)]:
            page.select_option(f"#{name}", value)
            assert shown.count() == count
            page.select_option(f"#{name}", "")
        page.fill("#search", "ROB THE")
        assert (shown.count(), page.text_content("#shown")) == (1, "1 of 602")
        assert (page.title(), requests, complaints) == ("Report", [path.as_uri()], [])
