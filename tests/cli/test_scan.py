import json

import pytest
from click.testing import CliRunner

from mstd.cli import main, terminal

TABLE = 'who,said,Phone\nasha,see you at lunch,1\nlee,"cut,2\nravi,I will kill you,3\n'


@pytest.mark.parametrize(("flags", "status"), [([], 0), (["--check"], 1)])
def test_results_go_to_standard_output_and_the_rest_to_standard_error(flags, status):
    columns = ["--column", "said", "--user-column", "who", "--keep", "phone"]
    result = CliRunner().invoke(main, ["scan", *columns, *flags], input=TABLE)
    found = [(r["row"], r["user"], r["details"], r["domain"]) for r in map(json.loads, result.stdout.splitlines())]
    assert found == [(2, "asha", {"phone": "1"}, None), (4, "ravi", {"phone": "3"}, "murder")]
    assert result.stderr.splitlines() == [
        "skipped: standard input, row 3: a quote is never closed, so the row is broken or cut",
        "2 messages, 1 flagged; 1 row skipped.",
    ]
    assert result.exit_code == status


def test_an_output_file_leaves_standard_output_empty(tmp_path):
    result = CliRunner().invoke(main, ["scan", "-", "--check", "-o", str(tmp_path / "out.jsonl")], input="hello\n")
    assert (result.exit_code, result.stdout) == (0, "")
    assert json.loads((tmp_path / "out.jsonl").read_text())["text"] == "hello"


def test_a_flood_of_warnings_is_cut_short_but_counted(monkeypatch):
    monkeypatch.setattr(terminal, "MAX_WARNINGS", 2)
    lines = CliRunner().invoke(main, ["scan"], input='{"text": "hi"}\n' + "{\n" * 9).stderr.splitlines()
    assert (len(lines), lines[-1]) == (4, "1 message, 0 flagged; 9 rows skipped.")
