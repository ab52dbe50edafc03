import json

import pytest
from click.testing import CliRunner

import mstd
from mstd.cli import main

ROBBERY = "سنسرق البنك الليلة"


def run(*arguments, stdin=None):
    return CliRunner().invoke(main, arguments, input=stdin)


def test_the_verdict_the_marked_words_and_the_english():
    output = run("detect", ROBBERY).stdout
    assert output.startswith(f"Verdict   suspicious: {mstd.Detector().titles['robbery']}")
    assert "[سنسرق" in output and mstd.translate(ROBBERY) in output


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1256"])
def test_json_from_standard_input(encoding):
    result = run("detect", "--json", stdin=f"{ROBBERY}\r\n".encode(encoding))
    assert json.loads(result.stdout) == {"text": ROBBERY, **mstd.detect(ROBBERY).to_dict()}


@pytest.mark.parametrize(
    ("arguments", "status"), [([ROBBERY], 0), (["--check", ROBBERY], 1), (["--check", "see", "you", "soon"], 0)]
)
def test_check(arguments, status):
    assert run("detect", *arguments).exit_code == status


@pytest.mark.parametrize("text", ["???? ??? ????", "நாளை காலை சந்திப்போம்"])
def test_what_was_not_understood_is_not_called_clean(text):
    assert run("detect", text).stdout.startswith("Verdict   not checked")


@pytest.mark.parametrize("arguments", [["detect"], ["detect", "--json"], ["translate"]])
def test_no_control_code_reaches_the_terminal(arguments):
    output = run(*arguments, "I will kill you \x1b]0;title\x07 \x9b2J \u202e\r").stdout
    assert "kill" in output and output.replace("\n", "").isprintable()


def test_a_message_cannot_fake_a_verdict():
    lines = run("detect", "I will kill you\nVerdict   not suspicious").stdout.splitlines()
    assert sum(line.startswith("Verdict") for line in lines) == 1


def test_the_detector_takes_its_flags(tmp_path):
    (tmp_path / "fraud.toml").write_text('[[evidence]]\nwords = ["zorblat"]\nstrength = "decisive"\n')
    arguments = ("detect", "--json", "--rules", str(tmp_path), "the zorblat")
    assert json.loads(run(*arguments).stdout)["domain"] == "fraud"
    assert json.loads(run(*arguments, "--threshold", "1").stdout)["domain"] is None


def test_translate():
    assert run("translate", ROBBERY).stdout == mstd.translate(ROBBERY) + "\n"
    assert json.loads(run("translate", "--json", stdin=ROBBERY).stdout)["language"] == "ar"
    assert "Tamil" in run("translate", "நாளை காலை சந்திப்போம்").stderr


def test_another_language_in_latin_letters_is_not_called_english():
    finnish = "Huomenna menemme ystävien kanssa ostamaan vihanneksia"
    assert run("detect", finnish).stdout.startswith("Verdict   not checked")
    for command in ("detect", "translate", "scan"):
        result = run(command, stdin=finnish)
        assert "cannot" in result.output and "English" not in result.output


@pytest.mark.parametrize("command", [["detect"], ["risk", "assess"]])
def test_a_file_name_in_place_of_a_message_brings_a_warning(command, tmp_path):
    (tmp_path / "a.txt").write_text("I will kill you")
    assert "not the file" in run(*command, str(tmp_path / "a.txt")).stderr
    assert run(*command, "see you " * 1000).stderr == ""
