"""Measures the peak memory of one process as it checks distinct messages in every language.

    python tests/benchmarks/memory.py [--messages 1000000]

Needs Linux or macOS.
"""

import argparse
import itertools
import resource
import subprocess
import sys

import mstd

STEPS = 10


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def main(count):
    # Another process makes the messages, so that its word lists do not count.
    program = "import messages\nfor _, text in messages.drawn(): print(text)"
    command = [sys.executable, "-X", "utf8", "-c", f"import sys; sys.path.append({sys.path[0]!r})\n{program}"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as source:
        done = 0
        for total in (100, *(count * step // STEPS for step in range(1, STEPS + 1))):
            for text in itertools.islice(source.stdout, max(0, total - done)):
                mstd.detect(text)
                done += 1
            print(f"{done:10,} messages{peak_megabytes():6.0f} MB", flush=True)
        source.kill()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--messages", type=int, default=1_000_000)
    main(parser.parse_args().messages)
