from datetime import date

import pytest
from openpyxl import load_workbook

from mstd import Detector, MstdError
from mstd.moderation import Moderator

THREAT = "I will kill you tonight"
ROBBERY = "We will rob the bank tomorrow"
NEWS = "My neighbour was shot dead last night"


@pytest.fixture
def sheets(open_moderator, wait, tmp_path):
    moderator = open_moderator(flag_unreadable=True)
    moderator.register("ravi", email="ravi@example.org", note="=1+1", **{"Moderation status": "clear"})
    moderator.register("cleared", email="cleared@example.org")
    messages = [(ROBBERY, "ravi"), (THREAT, "ravi"), (f"<b>{THREAT}", "ravi"), (NEWS, "asha"), (THREAT, "cleared")]
    for text, sender in [*messages, ("Привет, как дела", "ivan"), ("See you at lunch", "lee")]:
        moderator.review(text, sender, "mia")
        wait(days=1)
    moderator.confirm(1, "omar")
    moderator.confirm(2, "omar")
    moderator.overturn(5, "omar")

    def sheets(**filters):
        moderator.report(tmp_path / "out.xlsx", **filters)
        tables = {sheet.title: list(sheet.values) for sheet in load_workbook(tmp_path / "out.xlsx")}
        return {name: [dict(zip(header, row, strict=True)) for row in rows] for name, (header, *rows) in tables.items()}

    return sheets


def column(rows, name):
    return [row[name] for row in rows]


def test_users_messages_dates_and_rules(sheets):
    found = sheets()
    ravi, asha = found["Users"]
    murder = Detector().titles["murder"]
    assert (ravi["User"], ravi["email"], ravi["note"]) == ("ravi", "ravi@example.org", "=1+1")
    assert (ravi["Dominant domain"], ravi["Intent"], ravi["Moderation status"]) == (murder, 3, "blocked")
    assert "kill" in ravi["Words"]
    assert (asha["Based on"], asha["Intent"], asha["Moderation status"]) == ("reports only", 0, "clear")
    assert column(found["Flagged messages"], "Text") == [THREAT, f"<b>{THREAT}", NEWS, ROBBERY]
    assert found["Flagged messages"][0]["Review"] == "confirmed by omar, 2030-03-08 12:00:00 UTC"
    assert column(found["By date"], "Date") == [f"2030-03-0{day}" for day in (1, 2, 3, 4)]
    assert column(found["Association rules"], "Words")[0] == "kill"
    assert column(found["Not checked"], "Text") == ["Привет, как дела"]


def test_an_overturned_decision_counts_for_precision_and_names_nobody(sheets):
    found = sheets()
    assert [tuple(row.values())[1:] for row in found["Precision"]] == [
        (2, 1, 2, pytest.approx(2 / 3), "0.21 to 0.94"),
        (1, 1, 2, 0.5, "0.09 to 0.91"),
        (1, 0, 0, 1, "0.21 to 1.00"),
    ]
    assert "cleared" not in str(found)
    assert "lunch" not in str(found)


@pytest.mark.parametrize(
    ("filters", "texts"),
    [
        ({"sender": "asha"}, [NEWS]),
        ({"domain": "robbery"}, [ROBBERY]),
        ({"since": date(2030, 3, 2), "until": date(2030, 3, 2)}, [THREAT]),
        ({"confirmed_only": True}, [THREAT, ROBBERY]),
    ],
)
def test_filters(sheets, filters, texts):
    assert column(sheets(**filters)["Flagged messages"], "Text") == texts


def test_a_conversation_is_shown_and_put_down_to_nobody(sheets, moderator, talk, plan):
    talk(moderator, plan, ("lee", "omar"))
    found = sheets()
    assert [(row["User"], row["Text"]) for row in found["Conversations"]][:2] == [("lee", plan[0]), ("omar", plan[1])]
    assert column(found["Users"], "User") == ["ravi", "asha"]


def test_the_page_keeps_markup_as_text(sheets, moderator, talk, plan, tmp_path):
    talk(moderator, plan, ("<i>", "omar"))
    moderator.report(tmp_path / "out.html")
    page = (tmp_path / "out.html").read_text("utf-8")
    assert all(part in page for part in ("&lt;b&gt;I will", "&lt;i&gt;", "ravi@example.org", ">masks</mark>", "0.667"))
    assert "<i>," not in page


def test_no_verdicts_give_no_precision(moderator, tmp_path):
    moderator.report(tmp_path / "out.html")
    assert "<dt>Precision</dt><dd>unknown</dd>" in (tmp_path / "out.html").read_text("utf-8")


@pytest.mark.parametrize(("name", "cause"), [("out.pdf", "must end in"), ("db.xlsx", "will not be overwritten")])
def test_a_bad_name_is_refused(tmp_path, name, cause):
    with Moderator(tmp_path / "db.xlsx") as moderator, pytest.raises(MstdError, match=cause):
        moderator.report(tmp_path / name)
