"""Turns WordNet into the tables that ship with the package."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache

from mstd.ontology.wordnet import Synset, WordNet
from mstd.resources import data_folder, read_toml

_HEADER = "# Compiled from WordNet 3.0 by `mstd rules compile`; do not edit. (c) 2006 Princeton University.\n"
_POS = {"1": "n", "2": "v", "3": "a", "4": "r", "5": "a"}


class Compiler:
    def __init__(self, wordnet: WordNet) -> None:
        self._wordnet = wordnet
        # How often each sense was met in WordNet's tagged corpus: word -> (part of speech, offset) -> weight.
        self._uses: dict[str, dict[tuple[str, int], float]] = defaultdict(dict)
        self._common: set[str] = set()
        with wordnet.open("index.sense") as index:
            for line in index.read().splitlines():
                key, offset, rank, count = line.split()
                word, _, kind = key.partition("%")
                self._uses[word][_POS[kind[0]], int(offset)] = int(count) + 1 / int(rank)
                if int(count):
                    self._common.add(word)

    def senses_table(self, senses: Iterable[str]) -> str:
        return _HEADER + "".join(f"{sense}\t{'|'.join(self.expand(sense))}\n" for sense in sorted(set(senses)))

    def knows(self, sense: str) -> bool:
        from nltk.corpus.reader.wordnet import WordNetError

        try:
            self._wordnet.synset(sense)
        except (WordNetError, ValueError, KeyError):
            return False
        return True

    def expand(self, sense: str) -> list[str]:
        """Synonyms, narrower terms and derived forms, less the words that mostly mean something else ("hit", "off")."""
        chosen = self._wordnet.synset(sense)
        lemmas = [lemma for synset in _with_narrower(chosen) for lemma in synset.lemmas()]
        lemmas += [derived for lemma in lemmas for derived in lemma.derivationally_related_forms()]
        meant = {(lemma.synset().pos().replace("s", "a"), lemma.synset().offset()) for lemma in lemmas}
        words = {sense.rsplit(".", 2)[0]}
        # A capital marks a name, a people or a faith, and none of those is ever evidence.
        for word in {lemma.name() for lemma in lemmas if lemma.name().islower()}:
            uses = self._uses[word]
            if sum(weight for use, weight in uses.items() if use in meant) > 0.6 * sum(uses.values()):
                words.add(word)
        return sorted({word.replace("_", " ").replace("-", " ") for word in words})

    def words_table(self) -> str:
        """Every one-word lemma, grouped by its parts of speech (likeliest first), its noun class and commonness."""
        roots = read_toml(data_folder("domain_rules") / "wordnet" / "classes.toml")
        class_of = {self._wordnet.synset(sense): name for name, senses in roots.items() for sense in senses}

        @cache
        def nearest_class(synset: Synset) -> str:
            above = (nearest_class(parent) for parent in sorted(synset.hypernyms() + synset.instance_hypernyms()))
            return class_of.get(synset) or next((name for name in above if name), "")

        groups = defaultdict(list)
        for word, uses in sorted(self._uses.items()):
            if not word.isalpha():
                continue
            weights: Counter[str] = Counter()
            for (pos, _), weight in uses.items():
                weights[pos] += weight  # type: ignore[assignment]
            nouns = [use for use in uses if use[0] == "n"]
            noun = self._wordnet.synset_from_pos_and_offset(*max(nouns, key=uses.__getitem__)) if nouns else None
            kind = "" if noun is None else "name" if noun.instance_hypernyms() else nearest_class(noun) or "thing"
            tags = "".join(pos for pos, _ in weights.most_common())
            groups[tags, kind, "common" if word in self._common else "rare"].append(word)
        rows = (
            "\t".join((*key, " ".join(words[start : start + 100]))) + "\n"
            for key, words in sorted(groups.items())
            for start in range(0, len(words), 100)
        )
        return _HEADER + "".join(rows)

    def irregular_table(self) -> str:
        rows = set()
        for pos, name in (("n", "noun.exc"), ("v", "verb.exc")):
            with self._wordnet.open(name) as exceptions:
                for form, lemma, *_ in map(str.split, exceptions.read().splitlines()):
                    if form.isalpha() and form != lemma and lemma in self._uses:
                        rows.add(f"{form}\t{lemma}\t{pos}\n")
        return _HEADER + "".join(sorted(rows))


def _with_narrower(synset: Synset) -> set[Synset]:
    return {synset}.union(*map(_with_narrower, synset.hyponyms()))
