"""Estimates how the built-in spam model does on kinds of message that it has never seen.

python tests/benchmarks/spam_risk.py SMSSpamCollection

Six models are trained as the built-in one is, each without a sixth of the files of corpora/sms. Then six more, each
without a sixth of the messages of every file, show how it does on new messages of the kinds that it knows.
"""

import sys
from collections import defaultdict
from dataclasses import asdict
from pathlib import Path
from statistics import mean

import regex

from mstd.formats import read_labelled
from mstd.risk import RiskAssessor
from mstd.risk.assessor import BUILT_IN
from mstd.risk.model import LABELS, Model

FOLDS = 6
CORPUS = sorted((Path(__file__).parents[2] / "corpora" / "sms").glob("*.tsv"))
LINK = regex.compile(r"https?://\S+|\S+\.(?:example|test|invalid)\b\S*")
FORMS = {
    "as written": lambda text: text,
    "every link made plain": lambda text: LINK.sub("https://www.example.com/page", text),
    "every link cut out": lambda text: LINK.sub("", text),
}


def labelled(paths):
    messages = list(read_labelled(paths, choices=LABELS))
    return [message.text for message in messages], [message.labels[0] for message in messages]


def main(collection):
    options = asdict(Model.load(BUILT_IN).options)
    results = defaultdict(list)
    for fold in range(FOLDS):
        held_out = CORPUS[fold::FOLDS]
        assessor = RiskAssessor(**options).fit(*labelled([collection, *(p for p in CORPUS if p not in held_out)]))
        for path in held_out:
            for text, label in zip(*labelled(path), strict=True):
                results[path.stem].append(assessor.assess(text))
                for form, rewrite in FORMS.items():
                    results[f"all {label}, {form}"].append(assessor.assess(rewrite(text)))
    corpus = list(zip(*labelled(CORPUS), strict=True))
    for fold in range(FOLDS):
        kept = [*zip(*labelled(collection), strict=True), *(m for n, m in enumerate(corpus) if n % FOLDS != fold)]
        assessor = RiskAssessor(**options).fit(*zip(*kept, strict=True))
        for text, label in corpus[fold::FOLDS]:
            results[f"all {label}, of known kinds"].append(assessor.assess(text))
    print(f"{'':36}messages  spam  high or medium")
    for name, found in sorted(results.items()):
        spam, rated = mean(a.spam for a in found), mean(a.level != "low" for a in found)
        print(f"{name:36}{len(found):8}{spam:6.0%}{rated:16.0%}")


if __name__ == "__main__":
    main(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
