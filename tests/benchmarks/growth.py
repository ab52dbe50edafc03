"""Measures how time and memory grow with the size of one message, for the shapes of text that are hardest on them.

    python tests/benchmarks/growth.py [SHAPE...] [--chars 100000]

Each shape is checked, with its translation, at a tenth of the size and at the whole: linear growth is a ratio of 10.
"""

import argparse
import itertools
import random
import string
import time
import tracemalloc

import mstd

THREAT = "I will kill you. "  # so that the screen spares nothing


def repeated(piece):
    return lambda size: piece * (size // len(piece))


def drawn(pieces):
    def make(size):
        chance = random.Random(size)
        return "".join(chance.choices(pieces, k=size))[:size]

    return make


SHAPES = {
    "latin-word": drawn(string.ascii_lowercase),
    "hindi-word": drawn(["क", "मा", "र", "त्या", "ने"]),
    "telugu-word": drawn(["చం", "పే", "స్తా", "ని"]),
    "arabic-word": drawn("قتلسرا"),
    "stretched": repeated("ل"),
    "combining-marks": repeated("\u0301\u0316"),
    "indic-marks": repeated("ा्"),
    "joiners": repeated("a\u200d"),
    "hashtag": lambda size: "#" + "KillThe" * (size // 7),
    "hashtags": drawn([f" #{''.join(words)}" for words in itertools.permutations(["kill", "the", "a", "man", "x"])]),
    "digits": repeated("1."),
    "digits-and-letters": drawn("a1b0"),
    "signs": drawn("k!*$l@-"),
    "links": repeated("a.b-c@"),
    "spaced-letters": drawn([f"{letter} " for letter in string.ascii_lowercase]),
    "spaced-evidence": repeated("k i l l "),
    "spaced-arabic": drawn([f"{letter} " for letter in "قتلسراب"]),
    "spaced-telugu": drawn(["చం ", "పే ", "స్తా ", "ని ", "క "]),
    "dotted-letters": repeated("b.o.m.b."),
    "quotes": repeated('"('),
    "emoji": repeated("🔪💣"),
    "line-breaks": repeated("a\n"),
    "evidence": repeated("kill bomb ransom bribe rob "),
    "threats": repeated(THREAT),
    "patterns": repeated("we have your son pay us no police "),
    "hindi-evidence": repeated("हत्या मार दूँगा फिरौती "),
    "romanised-evidence": repeated("jaan se maar dunga "),
    "telugu-evidence": repeated("నిన్ను చంపేస్తా కిడ్నాప్ "),
    "arabic-evidence": repeated("سأقتلك وسنختطفهم قنبلة "),
}


def seconds(text):
    started = time.process_time()
    mstd.detect(text).to_dict()
    return time.process_time() - started


def peak_megabytes(text):
    tracemalloc.start()
    try:
        mstd.detect(text).to_dict()
        return tracemalloc.get_traced_memory()[1] / 2**20
    finally:
        tracemalloc.stop()


def measure(name, chars, with_memory):
    warm_up, small, large = (THREAT + SHAPES[name](size - len(THREAT)) for size in (200, chars // 10, chars))
    for _ in range(2):  # the second message builds the screen
        seconds(warm_up)
    for unit, cost in [("s", seconds), ("MB", peak_megabytes)][: 1 + with_memory]:
        less, more = cost(small), cost(large)
        print(f"{name:20}{more:8.2f} {unit:3}{more / less:6.1f}x", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("shapes", nargs="*", help=f"all by default: {', '.join(SHAPES)}")
    parser.add_argument("--chars", type=int, default=100_000)
    parser.add_argument("--memory", action="store_true", help="also trace memory, which takes five times as long")
    asked = parser.parse_args()
    if unknown := set(asked.shapes) - set(SHAPES):
        parser.error(f"unknown shape: {', '.join(unknown)}")
    for shape in asked.shapes or SHAPES:
        measure(shape, asked.chars, asked.memory)
