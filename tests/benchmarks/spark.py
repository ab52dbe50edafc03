"""Measures messages a second on one core through local Spark, beside a plain loop, and sizes a billion a day.

    python tests/benchmarks/spark.py [--rows 100000] [--file MESSAGES]

Needs the [spark] extra, Java and two idle cores. Give a file of your own messages for the rate on your traffic.
"""

import argparse
import json
import math
import os
import sys
import tempfile
import time
from itertools import islice
from pathlib import Path

from pyspark.sql import SparkSession
from scanning import write_chats

import mstd
from mstd.formats import read_messages
from mstd.spark import with_detections

BILLION_A_DAY = 1e9 / 86_400
PEAK, LOAD = 3, 0.7
CHOICES = {"verdict": ["suspicious", "domain", "score", "stance"], "every column": None}


def in_a_loop(texts, fields):
    started = time.perf_counter()
    for text in texts:
        detection = mstd.detect(text)
        if fields is None:
            detection.to_dict()
    return time.perf_counter() - started


def in_spark(spark, file, fields):
    df = with_detections(spark.read.schema("text string").json(str(file)).coalesce(1), fields=fields)
    started = time.perf_counter()
    df.write.format("noop").mode("overwrite").save()
    return time.perf_counter() - started


def measure(spark, folder, texts):
    """Each choice warms up on one share of the messages and is timed on another, which neither side has seen."""
    size = len(texts) // (2 * len(CHOICES))
    shares = (texts[start : start + size] for start in range(0, len(texts), size))
    for name, fields in CHOICES.items():
        for purpose in ("warm-up", "timed"):
            share, file = next(shares), folder / f"{name}-{purpose}.jsonl"
            file.write_text("".join(json.dumps({"text": text}) + "\n" for text in share))
            plain, rate = size / in_a_loop(share, fields), size / in_spark(spark, file, fields)
        print(
            f"{name}: {rate:,.0f} a second in Spark, {plain:,.0f} in a loop ({rate / plain:.2f}x). A billion a day: "
            f"{1e9 / rate / 3600:,.0f} core-hours, or {math.ceil(BILLION_A_DAY * PEAK / (rate * LOAD))} cores live"
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--rows", type=int, default=100_000, help="the most messages to use, a quarter in each pass")
    parser.add_argument("--file", help="any file that `mstd scan` reads; generated chat by default")
    asked = parser.parse_args()
    os.environ.update(PYSPARK_PYTHON=sys.executable, SPARK_LOCAL_IP="127.0.0.1")
    with tempfile.TemporaryDirectory() as scratch:
        source = asked.file or write_chats(Path(scratch, "chats.csv"), asked.rows)
        messages = [message.text for message in islice(read_messages(source), asked.rows)]
        if len(messages) < 1000:
            parser.error(f"{len(messages)} messages are too few to time; give at least 1,000")
        builder = SparkSession.builder.master("local[1]").config("spark.ui.enabled", "false")
        with builder.config("spark.ui.showConsoleProgress", "false").getOrCreate() as session:
            measure(session, Path(scratch), messages)
