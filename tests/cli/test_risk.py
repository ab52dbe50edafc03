import json
import sys

import pytest
from click.testing import CliRunner

from mstd.cli import main

SCAM = "You won a £500 prize! Claim it at http://win-big.test"
ROWS = [
    ("ham", '"Lunch is at noon'),
    ("spam", SCAM),
    ("ham", "The train is late, sorry"),
    ("spam", "Claim your £90 prize, call 09000 000111"),
    ("ham", "Lunch on the train?"),
    ("spam", "Your £20 prize is waiting, text CLAIM to 80001"),
]
# The collection as UCI gives it, with no header and no quoting, and as the CSV that most people download.
ORIGINAL = "".join(f"{label}\t{text}\n" for label, text in ROWS).encode()
QUOTED = [(label, text.replace('"', '""')) for label, text in ROWS]
LATIN_1 = ("v1,v2,,,\r\n" + "".join(f'{label},"{text}",,,\r\n' for label, text in QUOTED)).encode("latin-1")


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "SMSSpamCollection").write_bytes(ORIGINAL)
    (tmp_path / "spam.csv").write_bytes(LATIN_1)


def run(*arguments, stdin=None):
    return CliRunner().invoke(main, ["risk", *arguments], input=stdin)


def test_assess_shows_the_level_the_response_and_each_term():
    lines = [" ".join(line.split()) for line in run("assess", SCAM).stdout.splitlines()]
    assert lines[0].startswith("Spam, high risk") and lines[0].endswith("report it.")
    assert any(line.startswith("<money>") for line in lines)
    assert run("assess", stdin="see you at lunch\n").stdout.startswith("Not spam.")


def test_assess_a_file_as_json_lines():
    found = [json.loads(line) for line in run("assess", "--file", "SMSSpamCollection", "--json").stdout.splitlines()]
    assert [(row["text"], row["spam"]) for row in found] == [(text, label == "spam") for label, text in ROWS]


def test_what_could_not_be_read_does_not_pass_for_ham():
    result = run("assess", "--file", "-", stdin="see you at lunch\nநாளை காலை சந்திப்போம்\n???? ?? ????\n")
    assert [line.split(": ")[1:3] for line in result.stderr.splitlines()] == [
        [f"standard input, row {row}", "the verdict is weak"] for row in (2, 3)
    ]


def test_both_forms_of_the_collection_train_the_same_model(tmp_path):
    pytest.importorskip("sklearn")
    for name in ("SMSSpamCollection", "spam.csv"):
        result = run("train", name, "-o", f"{name}.json", "--algorithm", "dDCA", "--credit", "ours")
        assert result.stdout.startswith("Trained on 3 spam and 3 ham")
    saved = json.loads((tmp_path / "spam.csv.json").read_bytes())
    assert saved == json.loads((tmp_path / "SMSSpamCollection.json").read_bytes())
    assert (saved["options"]["algorithm"], saved["credit"]) == ("dDCA", "ours")
    assert json.loads(run("assess", "claim a prize of £5", "--model", "spam.csv.json", "--json").stdout)["value"] == 1


def test_train_never_overwrites_its_input(tmp_path):
    assert run("train", "spam.csv", "-o", "spam.csv").exit_code == 2
    assert (tmp_path / "spam.csv").read_bytes() == LATIN_1


def test_train_without_the_extra_names_its_install_command(monkeypatch):
    monkeypatch.setitem(sys.modules, "sklearn.feature_extraction", None)
    result = run("train", "spam.csv", "-o", "m.json")
    assert (result.exit_code, 'pip install ".[train]"' in result.stderr) == (2, True)


def test_compare_prints_the_four_tables():
    lines = [" ".join(line.split()) for line in run("compare", "SMSSpamCollection").stdout.splitlines()]
    assert lines.count("TF Gain ratio Chi² TF, raw Gain ratio, raw Chi², raw") == 4
    assert sum(line.startswith("S1 and WM1 100.0 (0.0)") for line in lines) == 2
    assert any(line.startswith("dDCA x100") for line in lines)


def test_compare_tests_no_message_on_its_own_copy():
    table = "label,text\n" + "spam,zebra\nspam,walrus\nham,lunch\nham,dinner\n" * 5
    found = json.loads(run("compare", "-", "--json", stdin=table).stdout)
    assert len(found) == 90
    assert {(row["tp"], row["fn"]) for row in found} == {(0, 10)}


@pytest.mark.parametrize(
    ("arguments", "stdin", "cause"),
    [
        (["assess", "hello", "--model", "missing.json"], None, "missing.json"),
        (["assess", "hello", "--file", "spam.csv"], None, "not both"),
        (["train", "-", "-o", "m.json"], "label,text\nspam,a prize\n", "no ham"),
        (["compare", "-"], "label,text\nspam,a prize\nham,lunch\n", "at least two"),
    ],
)
def test_errors_name_their_cause(arguments, stdin, cause):
    result = run(*arguments, stdin=stdin)
    assert (result.exit_code, cause in result.stderr) == (2, True)
