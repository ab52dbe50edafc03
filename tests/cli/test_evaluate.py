import json
import sys

import pytest
from click.testing import CliRunner

from mstd.cli import main

TABLE = "text,truth\nI will kill you,Murder\nسنسرق البنك الليلة,theft\nsee you at lunch,\nnice \x1b[2J weather,murder\n"


def run(*arguments):
    return CliRunner().invoke(
        main, ["evaluate", "-", "--label-column", "truth", "--alias", "theft=robbery", *arguments], input=TABLE
    )


def test_tables_with_counts_intervals_the_best_threshold_and_the_worst_errors():
    lines = [" ".join(line.split()) for line in run().stdout.splitlines()]
    assert "murder 4 1 0 1 2 1.000 [0.21, 1.00] 0.500 [0.09, 0.91] 0.667 [0.17, 0.95]" in lines
    assert any(line.startswith("Best threshold: 0.50") for line in lines)
    assert lines[-2:] == ["miss: standard input, row 5: labelled murder, found none, score 0.00", "nice ␛[2J weather"]


def test_json_and_plots(tmp_path):
    pytest.importorskip("matplotlib")
    found = json.loads(run("--json", "--plots", str(tmp_path)).stdout)
    assert (found["by_language"]["ar"]["tp"], found["flagged"]["recall"]) == (1, 2 / 3)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["confusion.png", "roc.png"]


def test_plots_without_the_extra_name_its_install_command(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib.figure", None)
    result = run("--plots", str(tmp_path))
    assert (result.exit_code, 'pip install ".[train]"' in result.stderr) == (2, True)
