import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

import mstd
from mstd.cli import main

MSTD = [sys.executable, "-m", "mstd"]
ENVIRONMENT = os.environ | {"PYTHONPATH": str(Path(mstd.__file__).parents[1])}
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")


def start(*arguments, **options):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "env": ENVIRONMENT}
    return subprocess.Popen([*MSTD, *map(str, arguments)], **pipes | options)


def test_version():
    assert re.fullmatch(r"mstd \d+\.\d+\S*\n", CliRunner().invoke(main, ["--version"]).stdout)


@pytest.mark.parametrize("name", main.list_commands(None))
def test_every_listed_command_has_help(name):
    assert CliRunner().invoke(main, [name, "--help"]).stdout.startswith(f"Usage: mstd {name}")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["nonsense"], "No such command"),
        (["--nonsense"], "No such option"),
        (["scan", "missing\x1b[2J.csv"], "missing␛[2J.csv: no such file"),
        (["scan", "-", "--workers", "0"], "--workers"),
        (["scan", "-", "--encoding", "klingon"], "klingon"),
        (["detect", "hi", "--threshold", "nan"], "--threshold"),
        (["detect", "hi", "--rules", "missing"], "missing"),
        (["evaluate", "-", "--alias", "x"], "LABEL=MEANING"),
    ],
)
def test_an_error_is_one_line_and_status_2(arguments, cause):
    result = CliRunner().invoke(main, arguments)
    assert (result.exit_code, result.stdout, result.stderr.count("\n")) == (2, "", 1)
    assert cause in result.stderr


def test_a_crash_does_not_pass_for_a_flag(monkeypatch):
    monkeypatch.setattr(mstd.Detector, "detect", lambda *_: 1 / 0)
    result = CliRunner().invoke(main, ["detect", "--check", "hi"])
    assert (result.exit_code, "ZeroDivisionError" in result.stderr) == (70, True)


@posix_only
def test_utf8_in_and_out_whatever_the_locale():
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    output, _ = start("detect", "--json", "कल मिलते हैं", env=ENVIRONMENT | ascii_only).communicate()
    assert json.loads(output.decode())["text"] == "कल मिलते हैं"


@posix_only
@pytest.mark.parametrize("closed", [0, 1, 2])
def test_a_stream_that_was_closed_before_the_start_changes_no_status(tmp_path, closed):
    (tmp_path / "chat.txt").write_text("See you at lunch\n")
    process = start("scan", tmp_path / "chat.txt", preexec_fn=lambda: os.close(closed))
    _, errors = process.communicate()
    assert (process.returncode, b"Traceback" in errors) == (0, False)


@posix_only
@pytest.mark.parametrize("workers", [1, 2])
def test_a_closed_pipe_ends_quietly(tmp_path, workers):
    (tmp_path / "a.txt").write_text("see you at lunch\n" * 50_000)
    with start("scan", tmp_path / "a.txt", "--workers", workers) as process:
        process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@posix_only
@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize(("name", "status"), [("SIGINT", 130), ("SIGTERM", 143)])
def test_an_interrupted_scan_ends_quietly_and_leaves_no_file(tmp_path, workers, name, status):
    arguments = ("scan", "-", "-o", tmp_path / "out.csv", "--workers", workers)

    def heed_ctrl_c():  # A shell starts background jobs with it ignored.
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    with start(*arguments, stdin=subprocess.PIPE, start_new_session=True, preexec_fn=heed_ctrl_c) as process:
        process.stdin.write(b"see you at lunch\n" * 20_000)  # More than a pipe holds, so the scan is under way.
        process.stdin.flush()
        os.killpg(process.pid, getattr(signal, name))
        assert (process.wait(60), process.stderr.read(), list(tmp_path.iterdir())) == (status, b"", [])


@posix_only
def test_a_terminal_gets_a_progress_bar(tmp_path):
    (tmp_path / "a.txt").write_text("see you at lunch\n")
    ours, theirs = os.openpty()
    with start("scan", tmp_path / "a.txt", stderr=theirs, env=ENVIRONMENT | {"TERM": "xterm"}) as process:
        assert json.loads(process.stdout.read())["row"] == 1
    assert b"Scanning" in os.read(ours, 1 << 16)
    os.close(ours)
    os.close(theirs)
