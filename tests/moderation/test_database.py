"""Threads, processes and crashes on one file."""

import os
import sqlite3
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest

from mstd.moderation import StoreError, database

THREAT = "I will kill you tonight"
START = f"""
import itertools, os, sys
from mstd import Detector
from mstd.moderation import Moderator
path, name, THREAT, detector = sys.argv[1], sys.argv[2], {THREAT!r}, Detector()
"""
RACER = """
print(flush=True)
input()
with Moderator(path, detector) as moderator:
    for number in range(20):
        print(moderator.review(THREAT, f"shared {number}", "u2", message_id="same").id)
        moderator.review(THREAT, "one", name)
"""
ENDLESS = """
moderator = Moderator(path, detector)
for number in itertools.count():
    print(moderator.review(THREAT, f"{name} {number}", "u2").id, flush=True)
"""
FORKER = """
moderator = Moderator(path, detector)
moderator.review(THREAT, "parent", "u2")
wait, go = os.pipe()
if child := os.fork():
    moderator.review(THREAT, "parent", "u2")
    moderator.close()
    os.write(go, b"x")
    sys.exit(os.waitpid(child, 0)[1])
os.read(wait, 1)
moderator.review(THREAT, "child", "u2")
os._exit(0)
"""


def start(script, path, name="p"):
    command = [sys.executable, "-c", START + script, path, name]
    pipe = subprocess.PIPE
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True, cwd=Path(__file__).parents[2])


def integrity(path):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute("PRAGMA integrity_check").fetchone()[0]


@pytest.mark.parametrize("moderators", [1, 4])
def test_threads_neither_lose_nor_double_a_strike(open_moderator, moderators):
    alerts = []
    opened = [open_moderator(alerts.append) for _ in range(moderators)]

    def send(number):
        return opened[number % moderators].review(THREAT, "u1", "u2", message_id=number // 4)

    with ThreadPoolExecutor(8) as pool:
        decisions = set(pool.map(send, range(120)))
    assert Counter(decision.action for decision in decisions) == {"remove": 3, "block": 27}
    assert len(alerts) == 30


def test_processes_create_and_share_one_file(path, open_moderator):
    racers = [start(RACER, path, f"p{number}") for number in range(3)]
    for racer in racers:
        racer.stdout.readline()
    for racer in racers:
        print(file=racer.stdin, flush=True)
    outputs = [racer.communicate()[0].split() for racer in racers]
    assert [racer.returncode for racer in racers] == [0, 0, 0]
    assert outputs[0] == outputs[1] == outputs[2]
    moderator = open_moderator()
    assert Counter(decision.action for decision in moderator.decisions("one")) == {"remove": 3, "block": 57}
    assert len(moderator.decisions()) == 80


def test_a_returned_decision_survives_kill_9(path, open_moderator):
    returned = []
    for count in (1, 40):
        with start(ENDLESS, path, f"run {count}") as writer:
            returned += [writer.stdout.readline() for _ in range(count)]
            writer.kill()
            returned += writer.stdout.readlines()
    moderator = open_moderator()
    assert {moderator.decision(int(number)).text for number in returned} == {THREAT}
    assert len(set(returned)) == len(returned) >= 41
    assert integrity(path) == "ok"


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_moderator_crosses_a_fork(path, open_moderator):
    with start(FORKER, path) as parent:
        assert parent.wait() == 0
    assert [decision.sender for decision in open_moderator().decisions()] == ["parent", "parent", "child"]


def test_a_lock_that_is_never_released_is_an_error_and_can_be_retried(open_moderator, path, monkeypatch):
    monkeypatch.setattr(database, "WAIT_SECONDS", 0.05)
    moderator = open_moderator()
    with closing(sqlite3.connect(path)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(StoreError, match=r"chat\.db: database is locked"):
            moderator.review(THREAT, "a", "b")
        assert moderator.status("a") == "clear"
    assert "Strike 1" in moderator.review(THREAT, "a", "b").reason


@pytest.mark.skipif(os.name != "posix", reason="needs file modes")
def test_a_new_file_is_its_owners_alone(moderator, path):
    moderator.review(THREAT, "a", "b")
    assert {file.stat().st_mode & 0o777 for file in path.parent.iterdir()} == {0o600}
