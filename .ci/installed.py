"""Uses mstd as it was installed, with no extras, from an empty folder and with the network forbidden."""

import json
import subprocess
import sys
from importlib.metadata import files
from pathlib import Path

import mstd
from mstd.alerts import AlertFilter
from mstd.levels import LevelClassifier
from mstd.moderation import Moderator
from mstd.risk import RiskAssessor

CHECKOUT = Path(__file__).parents[1]
MSTD = Path(sys.executable).with_name("mstd")
MESSAGES = {
    "मैं कल राजेश को चाकू से मार दूँगा": "murder",
    "రేపు బ్యాంకు దోచుకుందాం": "robbery",
    "سنسرق البنك الليلة": "robbery",
    "I will kill you tomorrow": "murder",
    "See you at lunch": None,
}


def run(*command, status=0):
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert done.returncode == status, done
    return done


def the_network_is_forbidden():
    run(sys.executable, "-c", "import socket; socket.socket()", status=99)


def every_file_is_installed_inside_the_package():
    assert Path(mstd.__file__).is_relative_to(sys.prefix)
    tracked = run("git", "-C", CHECKOUT, "ls-files", "-z", "mstd", "dictionaries", "domain_rules").stdout
    expected = {f"mstd/{name.removeprefix('mstd/')}" for name in tracked.split("\0") if name}
    ours = [path for path in files("mstd") if path.parts[0] != ".." and not path.parts[0].endswith(".dist-info")]
    installed = {path.as_posix() for path in ours if path.suffix != ".pyc"}
    assert installed == expected, installed ^ expected


def the_main_job_runs():
    for text, domain in MESSAGES.items():
        found = json.loads(run(MSTD, "detect", "--json", text).stdout)
        assert found["domain"] == domain, found
        assert all(text[match["start"] : match["end"]] == match["text"] for match in found["matches"])


def files_are_scanned():
    Path("chat.txt").write_text("\n".join(MESSAGES), encoding="utf-8")
    lines = run(MSTD, "scan", "chat.txt", "--workers", "2").stdout.splitlines()
    assert [json.loads(line)["domain"] for line in lines] == list(MESSAGES.values())
    run(MSTD, "scan", "chat.txt", "-o", "report.html")
    assert "البنك" in Path("report.html").read_text(encoding="utf-8")


def the_other_parts_need_no_extra():
    assert AlertFilter.default().predict(["المسلحون يهددون بتفجير المحطة"]) == ["alert"]
    assert RiskAssessor.default().assess("You have won a £900 prize! Call 09000000000 now to claim").spam
    assert LevelClassifier().assess("We will kidnap him and kill him").suspicious
    with Moderator("chat.db") as moderator:
        assert moderator.review("I will kill you", sender="a", recipient="b").action == "remove"


def a_missing_extra_names_its_install_command():
    Path("crime.csv").write_text("text,label\nI will kill you,murder\nSee you at lunch,none\n")
    Path("sms.csv").write_text("text,label\n" + "".join(f"Win prize {n},spam\nLunch at {n},ham\n" for n in range(20)))
    Path("rules").mkdir()
    Path("rules/fraud.toml").write_text('[[evidence]]\nsenses = ["defraud.v.01"]\nstrength = "strong"\n')
    for extra, command in (
        ("argos", "detect --translator argos hello"),
        ("train", "evaluate crime.csv --label-column label --plots plots"),
        ("train", "risk train sms.csv -o model.json"),
        ("wordnet", "rules compile rules"),
    ):
        error = run(MSTD, *command.split(), status=2).stderr
        assert f'pip install ".[{extra}]"' in error and "Traceback" not in error, error
    spark = run(sys.executable, "-c", "import mstd.spark; mstd.spark.with_detections(None)", status=1)
    assert 'pip install ".[spark]"' in spark.stderr, spark.stderr


for check in (
    the_network_is_forbidden,
    every_file_is_installed_inside_the_package,
    the_main_job_runs,
    files_are_scanned,
    the_other_parts_need_no_extra,
    a_missing_extra_names_its_install_command,
):
    check()
    print("ok:", check.__name__.replace("_", " "), flush=True)
