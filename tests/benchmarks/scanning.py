"""Measures the commands on large generated files: memory by size, two workers against one, and a GTD-sized file.

    python tests/benchmarks/scanning.py [memory] [workers] [gtd] [--scale 0.05]

Needs two idle cores, and Linux or macOS.
"""

import argparse
import csv
import os
import random
import string
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ORDINARY = [
    "Are we still meeting {} for lunch near the station at {}?",
    "The train with {} is late again, so I will be home after {}",
    "{} कल सुबह {} बजे बाज़ार जाएगा और सब्ज़ी लाएगा",
    "{} రేపు ఉదయం {} గంటలకు మా ఇంటికి వస్తాడు",
    "سيصل {} إلى المطار غدا في الساعة {} صباحا",
    "yaar {} ko bolo kal {} baje ghar aa jaye",
]
SUSPICIOUS = ["I will kill {} tomorrow at {}", "سنسرق البنك الليلة مع {} الساعة {}", "{} రేపు {} బ్యాంకు దోచుకుందాం"]
SUMMARIES = [
    "03/01/2031: An explosive device detonated near a market in {}, Kestrel Province. At least {} people were wounded "
    "in the blast, and several shops were damaged. No group claimed responsibility for the incident.",
    "03/02/2031: Assailants opened fire on a police checkpoint in {}, São Tadeu district. {} officers were killed in "
    "the attack. No group claimed responsibility; however, sources attributed it to the Northern Front.",
]


def filled(template, chance):
    """A new name each time, so that no cache can hold the file."""
    return template.format("".join(chance.choices(string.ascii_lowercase, k=7)).title(), chance.randrange(2, 13))


def write_chats(path, rows):
    """One message in twenty is suspicious, and the number of users grows with the file."""
    chance = random.Random(0)
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["user", "text"])
        for row in range(rows):
            template = chance.choice(SUSPICIOUS if row % 20 == 0 else ORDINARY)
            writer.writerow([f"user{chance.randrange(rows // 10 + 1)}", filled(template, chance)])
    return path


def write_gtd(path, rows):
    """As in the real one: 135 columns, Latin-1, and a third of the rows without a summary."""
    chance = random.Random(0)
    with path.open("w", encoding="latin-1", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["eventid", "summary", "attacktype1_txt", *(f"column{n}" for n in range(132))])
        for row in range(rows):
            summary = filled(chance.choice(SUMMARIES), chance) if row % 3 else ""
            writer.writerow([row, summary, "Armed Assault", *["", "1", "Unknown"] * 44])
    return path


def run(*arguments):
    """Seconds, and the peak memory of the largest process in MB."""
    started = time.perf_counter()
    with tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(
            [sys.executable, "-m", "mstd", *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=errors
        )
        _, process.returncode, usage = os.wait4(process.pid, 0)
        if process.returncode:
            errors.seek(0)
            sys.exit(errors.read().decode())
    return time.perf_counter() - started, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def memory(folder, scale):
    sizes = [round(rows * scale) for rows in (100_000, 1_000_000)]
    files = [write_chats(folder / f"{rows}.csv", rows) for rows in sizes]
    for suffix in ("jsonl", "xlsx"):
        small, large = (run("scan", file, "-o", folder / f"out.{suffix}")[1] for file in files)
        print(
            f"to {suffix}: {small:.0f} MB for {sizes[0]:,} rows, {large:.0f} MB for {sizes[1]:,}: {large / small:.2f}x"
        )


def workers(folder, scale):
    rows = round(200_000 * scale)
    file = write_chats(folder / "chats.csv", rows)
    one, two = (run("scan", file, "--workers", count)[0] for count in (1, 2))
    print(f"{rows:,} rows: {rows / one:,.0f} a second with one worker, {rows / two:,.0f} with two: {one / two:.2f}x")


def gtd(folder, scale):
    rows = round(200_000 * scale)
    file = write_gtd(folder / "gtd.csv", rows)
    for count in (1, 2):
        seconds, megabytes = run("gtd", file, "--workers", count)
        print(f"GTD, {rows:,} rows, --workers {count}: {seconds:.1f} s, {megabytes:.0f} MB")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (memory, workers, gtd)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", help="all three by default")
    parser.add_argument("--scale", type=float, default=1.0, help="multiplies every number of rows")
    asked = parser.parse_args()
    if unknown := set(asked.parts) - set(parts):
        parser.error(f"unknown part: {', '.join(unknown)}")
    with tempfile.TemporaryDirectory() as scratch:
        for name in asked.parts or parts:
            parts[name](Path(scratch), asked.scale)
