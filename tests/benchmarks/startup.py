"""Measures the CPU time from `python -c` to the first result and to the exit, beside langdetect's.

    python tests/benchmarks/startup.py [--runs 5]

Needs Linux or macOS.
"""

import argparse
import os
import resource
import subprocess
import sys
import tempfile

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


def main(runs, cache):
    # Both get their bytecode, as they do once they are installed.
    environment = {**os.environ, "PYTHONPYCACHEPREFIX": cache, "PYTHONDONTWRITEBYTECODE": ""}
    for variety, text in MESSAGES.items():
        turns = [[seconds(name, text, environment) for name in ("mstd", "langdetect")] for _ in range(runs + 1)]
        for moment, until in enumerate(("the result", "the exit")):
            ours, theirs = (min(turn[library][moment] for turn in turns) for library in (0, 1))
            print(f"{variety:8}to {until:11}{ours:5.2f} s, langdetect {theirs:.2f} s: {ours / theirs:.2f}x", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--runs", type=int, default=5, help="the quickest counts")
    with tempfile.TemporaryDirectory() as scratch:
        main(parser.parse_args().runs, scratch)
