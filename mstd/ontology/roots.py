"""Maps an English word to its roots: its lemmas, and the classes that they belong to."""

from collections.abc import Iterable, Mapping
from typing import Literal, NamedTuple

from mstd.languages.english.vocabulary import vocabulary
from mstd.memo import Memo

Form = Literal["base", "s", "ing", "past"]


class Root(NamedTuple):
    word: str
    lemma: str
    keys: frozenset[str]  # what a rule can match: the word, its lemmas, and its classes as "<person>"
    pos: str  # of n, v, a, r, the likeliest first; "f" for a function word; empty for a mark
    form: Form = "base"


class Roots:
    def __init__(self, classes: Mapping[str, Iterable[str]]) -> None:
        """`classes` gives the classes of each word, and of each class that is part of another."""
        self._classes = classes
        self._vocabulary = vocabulary()
        self.of = Memo(self._root, 5_000).__getitem__
        self.number = Root("", "", self.with_classes(["<number>"]), "n")
        self._name = self.with_classes(["<name>"])

    def name(self, word: str, literal: bool) -> Root:
        """A name has no lemmas, and one that was only transliterated matches nothing by its letters."""
        return Root(word, word, self._name | self.with_classes([word]) if literal else self._name, "n")

    def with_classes(self, keys: Iterable[str]) -> frozenset[str]:
        found, waiting = set(), list(keys)
        while waiting:
            if (key := waiting.pop()) not in found:
                found.add(key)
                waiting += self._classes.get(key, ())
        return frozenset(found)

    def _root(self, word: str) -> Root:
        info = self._vocabulary.info(word)
        bases = self._vocabulary.bases(word)
        if info is None and not bases:
            return self._unlisted(word)
        keys, pos = [word], info.pos if info else ""
        if info and info.kind:
            keys.append(f"<{info.kind}>")
        if pos == "f":
            return Root(word, word, self.with_classes(keys + [lemma for lemma, of in bases if of == "v"]), pos)
        inflects = ""
        for lemma, lemma_pos in bases:
            keys.append(lemma)
            inflects += lemma_pos
            if "n" in lemma_pos and (base := self._vocabulary.info(lemma)) and base.kind:
                keys.append(f"<{base.kind}>")
        form = _form(word) if "v" in inflects else "base"
        # WordNet lists many participles as adjectives, and "stole" as a scarf, but in a message they are verbs.
        pos = inflects + pos if form == "past" or not (info and info.common) else pos + inflects
        return Root(word, bases[0][0] if bases else word, self.with_classes(keys), pos, form)

    def _unlisted(self, word: str) -> Root:
        """Slang, a user's own term or a name: its endings are stripped by guess."""
        keys = self.with_classes([word, *guessed_lemmas(word)])
        if word.endswith(("ed", "ing")) and len(word) > 5:
            return Root(word, word, keys, "vn", _form(word))
        return Root(word, word, keys | self._name, "nv")


def guessed_lemmas(word: str) -> list[str]:
    if len(word) > 3 and word.endswith("s"):
        return [word[:-1], word.removesuffix("es"), word.removesuffix("ies") + "y"]
    stem = word.removesuffix("ing") if word.endswith("ing") else word.removesuffix("ed")
    if stem == word or len(stem) < 3:
        return []
    return [stem, stem + "e", stem[:-1] if stem[-1] == stem[-2] else stem]


def _form(word: str) -> Form:
    return "ing" if word.endswith("ing") else "s" if word.endswith("s") else "past"
