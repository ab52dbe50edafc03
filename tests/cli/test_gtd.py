import json

from click.testing import CliRunner

from mstd.cli import main

EVENTS = """eventid,summary,attacktype1_txt
1,,Unknown
2,Terrorists detonated a bomb at a market.,Bombing/Explosion
3,Nothing is known.,Unknown
"""


def test_our_measures_stand_beside_the_papers():
    output = CliRunner().invoke(main, ["gtd", "-"], input=EVENTS).stdout
    lines = [" ".join(line.split()) for line in output.splitlines()]
    assert lines[0] == "3 rows: 2 scored, 1 without a summary"
    assert {"All 2 50.000% 50.000% 50.000%", "Bombing/Explosion 1 100.000% 100.000% 100.000%"} < set(lines)
    assert "97.392%" in output


def test_json():
    found = json.loads(CliRunner().invoke(main, ["gtd", "-", "--json", "--rows", "1"], input=EVENTS).stdout)
    shares = {"scored": 1, "any_word": 1, "flagged": 1, "terrorism": 1}
    assert found == {
        "rows": 2,
        **shares,
        "by_attack_type": {"Bombing/Explosion": shares},
        "without_summary": 1,
        "skipped": 0,
    }
