"""Measures the CPU time from `python -c` to the first result and to the exit, beside langdetect's.

    python tests/benchmarks/startup.py [--runs 11] [--file MESSAGES.jsonl]

The two take turns, and each figure is a median. With a file, each run is on another of its messages.
Needs Linux or macOS.
"""

import argparse
import os
import resource
import statistics
import subprocess
import sys
import tempfile

import messages

MESSAGES = {
    "en": "I will kill you tonight",
    "hi": "मैं तुझे मार दूँगा",
    "te": "నిన్ను చంపేస్తా",
    "ar": "سأقتلك غدا",
    "hi-Latn": "kal usko jaan se maar denge",
    "te-Latn": "repu vaadini champestha",
}


def seconds(library, text, environment):
    program = f"import time, {library}; {library}.detect({text!a}); print(time.process_time())"
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    to_result = float(subprocess.check_output([sys.executable, "-c", program], env=environment))
    return to_result, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def samples(path, runs):
    """Spread evenly over each variety's messages. langdetect raises on one that has no word."""
    by_variety = {}
    for variety, text in messages.read(path):
        if any(word.isalpha() for word in text.split()):
            by_variety.setdefault(variety, []).append(text)
    return {variety: texts[:: max(1, len(texts) // runs)][:runs] for variety, texts in by_variety.items()}


def main(texts_by_variety, cache):
    # Both get their bytecode, as they do once they are installed.
    environment = {**os.environ, "PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}
    for text in MESSAGES.values():
        seconds("mstd", f"{text} #1", environment)
    seconds("langdetect", MESSAGES["en"], environment)
    for variety, texts in texts_by_variety.items():
        turns = [(seconds("mstd", text, environment), seconds("langdetect", text, environment)) for text in texts]
        for moment, until in enumerate(("the result", "the exit")):
            time = statistics.median(ours[moment] for ours, _ in turns)
            ratios = [ours[moment] / theirs[moment] for ours, theirs in turns]
            spread = f"{min(ratios):.2f} to {max(ratios):.2f}"
            print(f"{variety:8}to {until:11}{time:5.2f} s {statistics.median(ratios):5.2f}x langdetect ({spread})")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=11, help="for each variety")
    parser.add_argument("--file", help="JSON Lines with a text key; by default, one short threat of each variety")
    asked = parser.parse_args()
    built_in = {variety: [text] * asked.runs for variety, text in MESSAGES.items()}
    with tempfile.TemporaryDirectory() as scratch:
        main(samples(asked.file, asked.runs) if asked.file else built_in, scratch)
