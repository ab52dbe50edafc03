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


def test_levels_print_each_level_and_the_vote():
    lines = [" ".join(line.split()) for line in run("--method", "levels").stdout.splitlines()]
    assert lines[3] == "Level TP FP FN TN Accuracy Error Precision Recall False-positive rate F1"
    assert [line.split()[0] for line in lines[4:9]] == ["word", "phrase", "density", "count", "vote"]
    assert lines[8] == "vote 2 0 1 1 0.750 0.250 1.000 0.667 0.000 0.800"
    assert lines[-1].startswith("Best density threshold: 0.06")


def test_levels_as_json_with_another_density_and_a_plot(tmp_path):
    pytest.importorskip("matplotlib")
    found = json.loads(run("--method", "levels", "--density", "1", "--json", "--plots", str(tmp_path)).stdout)
    assert (found["threshold"], found["levels"]["density"]["tp"], found["levels"]["density"]["error"]) == (1, 0, 0.75)
    assert found["auc"]["density"] == pytest.approx(5 / 6)
    assert list(found["roc"]) == list(found["levels"])
    assert (tmp_path / "roc.png").read_bytes().startswith(b"\x89PNG")


def test_levels_on_one_class_have_no_curve():
    table = "text,label\nsee you at lunch,no\n"
    result = CliRunner().invoke(main, ["evaluate", "-", "--method", "levels"], input=table)
    assert (result.exit_code, "no ROC table" in result.stdout) == (0, True)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--density", "0.1"], "only for --method levels"),
        (["--method", "levels", "--threshold", "0.1"], "only for --method detector"),
        (["--method", "levels", "--density", "nan"], "not from 0 to 1"),
    ],
)
def test_a_flag_of_the_other_method_is_refused(arguments, cause):
    result = run(*arguments)
    assert (result.exit_code, cause in result.stderr) == (2, True)


def test_plots_need_a_folder(tmp_path):
    pytest.importorskip("matplotlib")
    (tmp_path / "plots").write_text("")
    result = run("--plots", str(tmp_path / "plots"))
    assert (result.exit_code, "need a folder" in result.stderr) == (2, True)
