"""Which English words exist, what they are, and their lemmas: WordNet's compiled tables, and our additions."""

from collections.abc import Callable, Iterator, KeysView
from functools import cache
from itertools import compress, repeat
from typing import NamedTuple

from mstd.resources import data_folder, read_table

# ending, what replaces it, the part of speech that the lemma must have
_ENDINGS = {
    "s": (("ies", "y", "nv"), ("s", "", "nv"), ("es", "", "nv")),
    "d": (("ied", "y", "v"), ("ed", "e", "v"), ("ed", "", "v")),
    "g": (("ing", "e", "v"), ("ing", "", "v")),
    "n": (("men", "man", "n"),),
    "r": (("ier", "y", "a"), ("er", "e", "a"), ("er", "", "a")),
    "t": (("iest", "y", "a"), ("est", "e", "a"), ("est", "", "a")),
}


class WordInfo(NamedTuple):
    pos: str  # of n, v, a, r, the likeliest first; or "f" for a function word
    kind: str  # a noun's class: "person", "animal", "mishap"...
    common: bool


class Vocabulary:
    def __init__(self) -> None:
        compiled = data_folder("domain_rules") / "wordnet"
        self._info: dict[str, WordInfo] = {}
        self._kinds: list[WordInfo] = []
        for path in (compiled / "words.tsv", data_folder("dictionaries") / "en" / "words.tsv"):
            for _, (pos, kind, use, words) in read_table(path):
                self._kinds.append(WordInfo(pos, kind, use == "common"))
                self._info.update(zip(words.split(), repeat(self._kinds[-1])))
        self._irregular: dict[str, list[tuple[str, str]]] = {}
        for _, (form, lemma, pos) in read_table(compiled / "irregular.tsv"):
            self._irregular.setdefault(form, []).append((lemma, pos))

    @property
    def words(self) -> KeysView[str]:
        """The lemmas."""
        return self._info.keys()

    def words_that(self, are: Callable[[WordInfo], bool]) -> Iterator[str]:
        """The lemmas of some kinds. Thousands share one `WordInfo`, which is asked about once."""
        wanted = {id(info) for info in self._kinds if are(info)}
        return compress(self._info, map(wanted.__contains__, map(id, self._info.values())))

    def info(self, lemma: str) -> WordInfo | None:
        return self._info.get(lemma)

    def bases(self, word: str) -> list[tuple[str, str]]:
        """The lemmas that a word is an inflection of, each with the parts of speech that inflect so."""
        if word in self._irregular:
            return self._irregular[word]
        for ending, replacement, parts in _ENDINGS.get(word[-1:], ()):
            if word.endswith(ending) and not word.endswith("ss"):
                lemma = word[: -len(ending)] + replacement
                info = self._info.get(lemma)
                if info and len(lemma) > 1 and (pos := "".join(p for p in info.pos if p in parts)):
                    return [(lemma, pos)]
        return []

    def lemmas(self, word: str) -> list[str]:
        """The word itself where it is a lemma, then what it is an inflection of."""
        if "'" in word:
            word = "not" if word.endswith("n't") else word.partition("'")[0]
        found = [word] if word in self._info else []
        for lemma, _ in self.bases(word):
            found.append(lemma)
        return found

    def is_word(self, word: str) -> bool:
        return word in self._info or bool(self.lemmas(word) if "'" in word else self.bases(word))

    def is_common(self, word: str) -> bool:
        if (info := self._info.get(word)) and info.common:
            return True
        return any(self._info[lemma].common for lemma in self.lemmas(word))


@cache
def vocabulary() -> Vocabulary:
    return Vocabulary()
