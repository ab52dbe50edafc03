"""The stems under which dictionary entries are looked up."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mstd.languages.grammar import PLAIN, Grammar
from mstd.languages.lexicon import CLOSED_CLASSES, Entry
from mstd.languages.telugu.features import RARE, WEAK, is_feature, read_features
from mstd.languages.telugu.paradigms import StemClass, split_lemma
from mstd.languages.telugu.sounds import TABLES, VOWELS, sounds_of, without_glide
from mstd.tuples import build

_KINDS = {"verb": "verb"} | dict.fromkeys(("noun", "name", "pron", "adj", "adv", "num", "adp"), "nominal")
_REGIONAL: dict[str, str] = TABLES["regional"]
_REGIONAL_STARTS = tuple(_REGIONAL)
_VARIANT = 0.4  # another spelling of a lemma loses to a lemma, and still beats an inflected form
_HARMONY = frozenset("kgtdDpmrlv")
_COLOURED = [
    (vowel, split_lemma("u", kind)[1], cost)
    for vowel, kind, cost in (("i", "verb", 0), ("a", "lowered", 0), ("", "verb", WEAK))
]


class Stem(NamedTuple):
    sounds: str
    stem_class: StemClass
    entry: Entry
    grammar: Grammar
    cost: float


def stems_of(entries: Iterable[Entry]) -> Iterator[Stem]:
    for entry in entries:
        lemma, pos, _, features = entry
        kind = _KINDS.get(pos, "fixed")
        if features or kind == "verb" or " " in lemma:
            yield from _varied_stems(entry, kind)
        else:
            sounds, stem_class = split_lemma(without_glide(sounds_of(lemma)), kind)
            yield build(Stem, (sounds, stem_class, entry, PLAIN, pos not in CLOSED_CLASSES))


def _own_grammar(entry: Entry, names: Iterable[str] = ("person", "number", "gender", "case")) -> Grammar:
    """The features that a pronoun or a marker has in the dictionary."""
    if entry.pos not in CLOSED_CLASSES:
        return PLAIN
    return read_features(" ".join(filter(is_feature, (entry.features.get(name, "") for name in names)))).grammar


def _varied_stems(entry: Entry, kind: str) -> Iterator[Stem]:
    lemma, pos, _, features = entry
    closed, role, grammar = pos in CLOSED_CLASSES, features.get("role"), _own_grammar(entry)
    cost = (not closed) + (RARE if "rare" in features else 0)
    if pos == "part" and (role == "counter" or "oblique" in features):
        kind = "nominal"
    elif role == "suffix" or (pos == "pron" and (grammar.case or "oblique" in features)):
        kind = "fixed"
    spellings: list[tuple[str, str, float]] = [(lemma, features.get("class", ""), cost)]
    if "also" in features:
        spellings += [(spelling, "", cost + (1 if closed else _VARIANT)) for spelling in entry.forms("also")]
    for spelling, named, price in spellings:
        for word in _as_one_word(spelling):
            stem = build(Stem, (*split_lemma(word, kind, named), entry, grammar, price))
            yield stem
            if kind == "verb":
                yield from _spoken_stems(stem, word)
    for listed in ("plural", "oblique"):
        for spelling in entry.forms(listed) if listed in features else ():
            caseless = _own_grammar(entry, ("person", "number", "gender"))
            yield from (Stem(*split_lemma(word, listed), entry, caseless, cost) for word in _as_one_word(spelling))


def _as_one_word(spelling: str) -> list[str]:
    """Two words are often written as one, and a vowel then swallows the one before it: ఓటు వేయు is ఓటేయు."""
    sounds = without_glide(sounds_of(spelling))
    first, _, last = sounds.rpartition(" ")
    if not first:
        return [sounds]
    if " " in first:
        return []
    bare = {"vE": "E", "ve": "e", "va": "o"}.get(last[:2], last[:2]) + last[2:]
    if bare[0] in VOWELS:
        return list(dict.fromkeys([first + last, (first[:-1] if first[-1] in "aiu" else first) + bare]))
    return [first + last]


def _spoken_stems(stem: Stem, lemma: str) -> Iterator[Stem]:
    sounds = stem.sounds
    if len(lemma) >= 5 and lemma[-3] == "u" == lemma[-1] and lemma[-2] in _HARMONY and lemma[:-3].lstrip("aAiIuUeEoO"):
        # The "u" takes the colour of the next vowel, or is dropped: నరుకు, నరికి, నరకాలి.
        for vowel, stem_class, cost in _COLOURED:
            yield build(Stem, (lemma[:-3] + vowel + lemma[-2], stem_class, stem.entry, PLAIN, stem.cost + cost))
    for start, regional in _REGIONAL.items() if sounds.startswith(_REGIONAL_STARTS) and len(sounds) > 2 else ():
        if sounds.startswith(start):
            yield stem._replace(sounds=regional + sounds[len(start) :], cost=stem.cost + RARE)
