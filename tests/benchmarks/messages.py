"""Messages for the benchmarks: a file's, or else ones drawn from the words of our own dictionaries."""

import itertools
import json
import random
import string
from pathlib import Path

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.lexicon import load_entries
from mstd.languages.transliteration import transliterate

VARIETIES = ("en", "hi", "te", "ar", "hi-Latn", "te-Latn")


def read(path):
    """JSON Lines with a `text` key, and perhaps a `variety`."""
    rows = (json.loads(line) for line in Path(path).read_text("utf-8").split("\n") if line)
    return [(row.get("variety", "all"), row["text"]) for row in rows]


def drawn():
    """Without end. Words follow Zipf's law, and each message has a name that no other has."""
    chance = random.Random(0)
    words = {variety: _words(variety, chance) for variety in VARIETIES}
    weights = {
        variety: list(itertools.accumulate(1 / rank for rank in range(1, len(listed) + 1)))
        for variety, listed in words.items()
    }
    for variety in itertools.cycle(VARIETIES):
        listed = words[variety]
        message = chance.choices(listed, cum_weights=weights[variety], k=chance.randrange(3, 20))
        letters = string.ascii_lowercase if listed[0].isascii() else "".join(chance.sample(listed, 4))
        yield variety, " ".join([*message, "".join(chance.choices(letters.replace(" ", ""), k=7))])


def _words(variety, chance):
    """Function words first, as the commonest."""
    if variety == "en":
        english = vocabulary()
        ranked = [(english.info(word).pos != "f", word) for word in english.words if english.info(word).common]
    else:
        spell = transliterate if variety.endswith("Latn") else str
        entries = [entry for entry in load_entries(variety[:2]) if " " not in entry.lemma]
        ranked = [(entry.pos not in ("pron", "det", "adp", "conj", "part"), spell(entry.lemma)) for entry in entries]
    chance.shuffle(ranked)
    return [word for _, word in sorted(ranked, key=lambda each: each[0])]
