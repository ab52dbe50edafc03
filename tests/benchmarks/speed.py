"""Measures one call a message, in CPU time, beside flashtext (pip install flashtext) on the same messages.

    python tests/benchmarks/speed.py [--file MESSAGES.jsonl]

The first pass is on unseen messages. In the second every word is in the caches, which leaves the cost of the grammar.
"""

import argparse
import itertools
import statistics
import time

import messages
from flashtext import KeywordProcessor

import mstd

WARM_UP = 10  # messages of each variety, which load its language and are not timed
BATCH = 100  # the two take turns, so that a busy machine slows both


def times(scan, texts):
    seconds = []
    for text in texts:
        started = time.process_time()
        scan(text)
        seconds.append(time.process_time() - started)
    return seconds


def one_pass(texts, keywords, cached):
    ours, theirs = [], 0
    for start in range(0, len(texts), BATCH):
        batch = texts[start : start + BATCH]
        if cached:
            times(mstd.detect, batch)
        started = time.process_time()
        for text in batch:
            keywords.extract_keywords(text)
        theirs += time.process_time() - started
        ours += times(mstd.detect, batch)
    return ours, theirs


def show(name, ours, theirs):
    median, slowest = (1000 * statistics.quantiles(ours, n=100)[at] for at in (49, 98))
    rate, ratio = len(ours) / sum(ours), sum(ours) / theirs
    print(f"  {name:8}{rate:8,.0f} a second{ratio:6.1f}x flashtext   median {median:.2f} ms   p99 {slowest:.2f} ms")


def main(rows):
    by_variety = {}
    for variety, text in rows:
        by_variety.setdefault(variety, []).append(text)
    keywords = KeywordProcessor()
    for texts in by_variety.values():
        keywords.add_keywords_from_list([word for text in texts[:50] for word in text.split() if len(word) > 4])
        times(mstd.detect, texts[:WARM_UP])
    for title, cached in (("unseen messages", False), ("every word cached", True)):
        print(title)
        passes = {variety: one_pass(texts[WARM_UP:], keywords, cached) for variety, texts in by_variety.items()}
        for variety, measured in passes.items():
            show(variety, *measured)
        show("all", [each for ours, _ in passes.values() for each in ours], sum(time for _, time in passes.values()))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--file", help="JSON Lines with a text key; by default, messages of random words")
    asked = parser.parse_args()
    main(messages.read(asked.file) if asked.file else itertools.islice(messages.drawn(), 6_000))
