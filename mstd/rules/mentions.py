"""Chunks noun phrases: who or what is spoken of."""

from typing import NamedTuple

from mstd.rules.sentence import Sentence

_INSIDE = ("det", "adj", "noun")


class Mention(NamedTuple):
    first: int
    last: int
    keys: frozenset[str]  # of its head
    owner: frozenset[str]  # of its determiners: "my", "no"

    @property
    def is_writer(self) -> bool:
        return "<writer>" in self.keys

    @property
    def is_reader(self) -> bool:
        return "<reader>" in self.keys


def mention_after(sentence: Sentence, at: int) -> Mention | None:
    """The noun phrase that starts here, past any adverbs."""
    while sentence.tag(at) == "adv" or (sentence.has(at, "<about>") and sentence.has(at + 1, "<number>")):
        at += 1
    if sentence.tag(at) == "pron":
        return _mention(sentence, at, at)
    last = at - 1
    while sentence.tag(last + 1) in _INSIDE or _joins_parts(sentence, last + 1):
        if last >= at and _starts_another(sentence, last + 1):
            break
        last += 1
    if last >= at and sentence.tag(last) in ("det", "prep") and sentence.tag(last + 1) == "pron":
        last += 1
    while last >= at and (sentence.tag(last) == "prep" or (last > at and _is_afterthought(sentence, last))):
        last -= 1
    return _mention(sentence, at, last) if last >= at else None


def mention_before(sentence: Sentence, at: int) -> Mention | None:
    """The noun phrase that ends here."""
    if sentence.tag(at) not in ("pron", *_INSIDE):
        return None
    first = at
    if sentence.tag(at) == "pron":
        # "all of you", "you all"
        if _joins_parts(sentence, at - 1):
            first -= 2
        elif sentence.has(at, "<quantity>") and sentence.tag(at - 1) in ("pron", "noun"):
            return mention_before(sentence, at - 1)
    else:
        while sentence.tag(first - 1) in _INSIDE or _joins_parts(sentence, first - 1):
            if _starts_another(sentence, first):
                break
            first -= 1
    return _mention(sentence, first, at)


def _joins_parts(sentence: Sentence, at: int) -> bool:
    """The "of" in "dozens of people" leads to the real head."""
    return sentence.has(at, "of") and sentence.has(at - 1, "<quantity>")


def _starts_another(sentence: Sentence, at: int) -> bool:
    return sentence.tag(at) == "det" and sentence.tag(at - 1) == "noun" and not sentence.has(at, "'s")


def _is_afterthought(sentence: Sentence, at: int) -> bool:
    """The last words of "the man dead" and "the shop next week" are no part of the phrase."""
    if sentence.tag(at) == "det":
        return True
    after_head = any(sentence.tag(before) == "noun" for before in (at - 1, at - 2))
    return after_head and (sentence.tag(at) == "adj" or sentence.has(at, "<when>"))


def _mention(sentence: Sentence, first: int, last: int) -> Mention:
    inside = range(first, last + 1)
    owner = frozenset().union(*(sentence.keys[at] for at in inside if sentence.tags[at] == "det"))
    keys = sentence.keys[last]
    # Three nouns in a row are more likely a run-on line than one compound.
    if sentence.translated or sum(sentence.tags[at] == "noun" for at in inside) > 2:
        keys = keys.union(*(sentence.wide[at] for at in inside if sentence.tags[at] != "det"))
    return Mention(first, last, keys, owner)
