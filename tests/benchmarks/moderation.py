"""Measures `Moderator.review` with a thousand stored messages against a million.

    python tests/benchmarks/moderation.py [--large 1000000] [--reviews 1000] [--folder DIR]

The large file takes about 600 MB. Use a folder on the kind of disk that the application would use.
"""

import argparse
import random
import sqlite3
import statistics
import tempfile
import time
from contextlib import closing
from pathlib import Path

from mstd.moderation import Moderator, Policy

SMALL = 1_000
MESSAGES_PER_USER = 50
ORDINARY = [
    "Are we still meeting for lunch near the station?",
    "The train is late again, so I will be home after nine",
    "वह कल सुबह बाज़ार जाएगा और सब्ज़ी लाएगा",
    "yaar usko bolo kal ghar aa jaye",
]
TEXTS = [*ORDINARY * 12, "My neighbour was shot dead last night", "I will kill you tonight"]
# No message is too old for the window, or the large file's quieter users would have less to add up.
POLICY = Policy(keep_clean=True, window_hours=365 * 24)
# Rows that review wrote, copied over 300 days. A tenth are in one conversation; the rest spread over many users.
COPY_DECISIONS = """
    WITH RECURSIVE numbers (n) AS (SELECT :kinds + 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < :size)
    INSERT INTO decisions
    SELECT n, time - (:size - n) * 300.0 * 86400 / :size,
        CASE WHEN n % 10 = 1 THEN 'busy' ELSE 'user ' || (n * 7919 / 13 % :users) END,
        CASE WHEN n % 10 = 1 THEN 'group' ELSE 'user ' || ((n * 7919 / 13 + 1) % :users) END,
        'stored ' || n, digest, action, ground, reason, notice, sender_status, domains, queued, verdict
    FROM numbers JOIN decisions ON id = (n - 1) % :kinds + 1
"""
COPY_MESSAGES = """
    INSERT INTO messages SELECT decisions.id, text, detection, expires
    FROM decisions CROSS JOIN messages ON messages.id = (decisions.id - 1) % :kinds + 1 WHERE decisions.id > :kinds
"""


def fill(path, size):
    with Moderator(path, policy=POLICY) as moderator:
        for number, text in enumerate(TEXTS):
            moderator.review(text, f"first {number}", "group", message_id=number)
    with closing(sqlite3.connect(path)) as connection, connection:
        connection.execute("PRAGMA cache_size = -500000")
        for statement in (COPY_DECISIONS, COPY_MESSAGES):
            connection.execute(statement, {"kinds": len(TEXTS), "size": size, "users": size // MESSAGES_PER_USER})
        assert connection.execute("SELECT count(*) FROM messages").fetchone() == (size,)


def timed_review(moderator, size, number):
    """Threats come from new senders, or the small file's few users would soon all be blocked, which costs less."""
    chance = random.Random(number)
    text, users = chance.choice(TEXTS), size // MESSAGES_PER_USER
    user = chance.randrange(users)
    sender, recipient = ("busy", "group") if number % 10 == 0 else (f"user {user}", f"user {(user + 1) % users}")
    start = time.perf_counter()
    decision = moderator.review(text, f"new {number}" if text == TEXTS[-1] else sender, recipient, message_id=number)
    return decision.action, time.perf_counter() - start


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--large", type=int, default=1_000_000)
    parser.add_argument("--reviews", type=int, default=1_000)
    parser.add_argument("--folder")
    options = parser.parse_args()
    sizes = SMALL, options.large
    with tempfile.TemporaryDirectory(dir=options.folder) as folder:
        paths = Path(folder, "small.db"), Path(folder, "large.db")
        for path, size in zip(paths, sizes, strict=True):
            fill(path, size)
        with Moderator(paths[0], policy=POLICY) as small, Moderator(paths[1], policy=POLICY) as large:
            timings = {SMALL: [], options.large: []}
            turns = [(small, SMALL), (large, options.large)]
            for number in range(options.reviews):
                random.shuffle(turns)  # So that whatever else the machine does falls on both.
                for moderator, size in turns:
                    timings[size].append(timed_review(moderator, size, number))
        medians = []
        for path, size in zip(paths, sizes, strict=True):
            seconds = [taken for action, taken in timings[size] if action != "block"]
            medians.append(statistics.median(seconds))
            print(
                f"{size:>9,} stored ({path.stat().st_size / 1e6:.0f} MB): median {medians[-1] * 1e3:.2f} ms, "
                f"99th percentile {statistics.quantiles(seconds, n=100)[-1] * 1e3:.2f} ms, {len(seconds):,} reviews"
            )
        print(f"ratio of the medians: {medians[1] / medians[0]:.2f}")


if __name__ == "__main__":
    main()
