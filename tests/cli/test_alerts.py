import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from mstd.alerts import AlertFilter
from mstd.cli import main
from mstd.formats import limits

THREAT = "From: a@example.org\nSubject: عاجل\n\nسنفجر الجسر غدا\n".encode()
REPORT = "From: b@example.org\nSubject: خبر\n\nانفجرت سيارة أمس\n".encode()
PLACES = ["المطار", "الجسر", "السوق", "الفندق", "المصنع", "الملعب"]
TABLE = "text,label\n" + "".join(f"سنفجر {place},Alert\nزرنا {place},informative\n" for place in PLACES)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("threat.eml").write_bytes(THREAT)
    Path("report.eml").write_bytes(REPORT)
    Path("table.csv").write_text(TABLE, "utf-8")


def run(*arguments, stdin=None):
    return CliRunner().invoke(main, ["alerts", *arguments], input=stdin)


def objects(result):
    return [json.loads(line) for line in result.stdout.splitlines()]


def test_classify_prints_an_object_a_mail():
    threat, report = objects(run("classify", "threat.eml", "report.eml", "--json"))
    assert (threat["file"], threat["subject"], threat["label"]) == ("threat.eml", "عاجل", "alert")
    assert threat["rule"].startswith("IF ")
    assert report["label"] == "informative"
    assert report["probability"] < 0.5 < threat["probability"]


@pytest.mark.parametrize(
    ("arguments", "stdin"),
    [
        (["سنفجر الجسر غدا."], None),
        (["سنفجر", "الجسر"], None),
        (["سنفجر الجسر " * 100], None),
        (["--text", "سنفجر الجسر"], None),
        ([], "تحية طيبة\nسنفجر الجسر\n"),
        (["-"], THREAT),
    ],
)
def test_classify_takes_text_and_standard_input(arguments, stdin):
    [line] = run("classify", *arguments, stdin=stdin).stdout.splitlines()
    assert line.startswith("alert  ")


def test_a_text_file_is_one_letter_unless_lines_are_asked_for():
    Path("a.txt").write_text("تحية طيبة\nسنفجر الجسر\n", "utf-8")
    assert [o["label"] for o in objects(run("classify", "a.txt", "--json"))] == ["alert"]
    lines = objects(run("classify", "a.txt", "--json", "--format", "text"))
    assert [o["label"] for o in lines] == ["informative", "alert"]


@pytest.mark.parametrize(
    "content", ['{"text": "سنفجر الجسر"}\n{"text": "زرنا السوق"}\n', "id,text\n1,سنفجر الجسر\n2,زرنا السوق\n"]
)
def test_a_piped_table_is_not_one_letter(content):
    assert [o["label"] for o in objects(run("classify", "--json", stdin=content))] == ["alert", "informative"]


def test_a_text_too_long_for_a_letter_names_the_flag(monkeypatch):
    monkeypatch.setattr(limits, "MAX_CELL_CHARS", 100)
    result = run("classify", stdin="زرنا السوق\n" * 20)
    assert (result.exit_code, "--format text" in result.stderr) == (2, True)


@pytest.mark.parametrize("name", ["missing.eml", "بريد.eml", "بريد/وارد"])
def test_a_missing_file_is_an_error_and_hides_no_other(name):
    assert run("classify", name).exit_code == 2
    result = run("classify", name, "threat.eml")
    assert (result.exit_code, result.stdout[:5]) == (2, "alert")
    assert result.stderr == f"mstd: {name}: no such file or folder\n"


def test_explain_and_rules():
    assert "<violence announced>: سنفجر" in run("classify", "threat.eml", "--explain").stdout
    assert run("rules").stdout.splitlines() == AlertFilter.default().rules()


def test_another_language_brings_a_warning():
    result = run("classify", "--text", "We attack at dawn", "--json")
    assert objects(result)[0]["readable"] is False
    assert "not in Arabic" in result.stderr


def test_the_pipe_replaces_a_forged_header_and_nothing_else():
    result = run("classify", "--header", stdin=b"X-MSTD-Alert: informative\n" + THREAT)
    header, _, rest = result.stdout_bytes.partition(b"\n")
    assert header.startswith(b"X-MSTD-Alert: alert; probability=0.")
    assert rest == THREAT


@pytest.mark.parametrize("mail", [b"\xff\0junk", THREAT + b"long\n" * 100])
def test_the_pipe_passes_on_what_it_cannot_read(mail, monkeypatch):
    monkeypatch.setattr(limits, "MAX_MAIL_BYTES", 200)
    result = run("classify", "--header", stdin=mail)
    assert (result.exit_code, result.stdout_bytes) == (0, b"X-MSTD-Alert: unreadable\n" + mail)


def test_train_on_a_table_compares_the_methods_and_saves():
    result = run("train", "table.csv", "-o", "m.json")
    assert [line.split()[0] for line in result.stdout.splitlines()[2:5]] == ["tree", "graham", "hybrid"]
    assert run("classify", "threat.eml", "--model", "m.json", "--method", "graham").stdout.startswith("alert")
    figures = json.loads(run("train", "table.csv", "--json", "--cross-validate").stdout)
    assert (figures["alert"], figures["methods"]["tree"]["tp"]) == (6, 6)


@pytest.mark.parametrize(
    ("names", "arguments"),
    [
        (("yes", "no"), ["yes", "no"]),
        (("alert", "informative"), ["informative", "alert"]),
        (("sorted/alert", "sorted/informative"), ["sorted"]),
    ],
)
def test_train_on_two_folders(names, arguments):
    for name, mail in zip(names, (THREAT, REPORT), strict=True):
        Path(name).mkdir(parents=True)
        Path(name, "1.eml").write_bytes(mail)
    assert "not compared" in run("train", *arguments, "-o", "m.json").stderr
    assert AlertFilter.load("m.json").predict(["سنفجر الجسر", "انفجرت سيارة"]) == ["alert", "informative"]


@pytest.mark.parametrize(
    ("table", "cause"),
    [("text,label\n", "no texts"), ("text,label\nنص,alert\n", "both classes"), (TABLE + "نص,spam\n", "'spam'")],
    ids=["nothing", "one class", "unknown label"],
)
def test_train_refuses_bad_data(table, cause):
    Path("bad.csv").write_text(table, "utf-8")
    result = run("train", "bad.csv", "-o", "m.json")
    assert (result.exit_code, Path("m.json").exists()) == (2, False)
    assert cause in result.stderr.splitlines()[-1]


def test_train_never_writes_over_its_table():
    assert run("train", "table.csv", "-o", "table.csv").exit_code == 2
    assert Path("table.csv").read_text("utf-8") == TABLE


def test_sort_twice():
    assert run("sort", "threat.eml", "report.eml", "out").stdout.startswith("Copied 1 to alert and 1 to informative")
    assert "2 already there" in run("sort", "threat.eml", "report.eml", "-o", "out").stdout


@pytest.mark.parametrize("arguments", [["threat.eml"], ["threat.eml", "report.eml"]])
def test_sort_needs_a_folder(arguments):
    assert run("sort", *arguments).exit_code == 2


def test_scan_reads_mail():
    [found] = objects(CliRunner().invoke(main, ["scan", "threat.eml"]))
    assert (found["text"], found["user"]) == ("عاجل\nسنفجر الجسر غدا", "a@example.org")


@pytest.mark.parametrize("value", ["nan", "1.5"])
def test_a_setting_out_of_range_is_bad_usage(value):
    result = run("train", "table.csv", "--rat", value)
    assert (result.exit_code, "not from 0 to 1" in result.stderr) == (2, True)
