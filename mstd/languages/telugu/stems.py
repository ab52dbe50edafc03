"""The stems under which dictionary entries are looked up."""

from collections.abc import Iterable, Iterator, Sequence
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


def stems_of(entries: Sequence[Entry]) -> list[Stem]:
    stems: list[Stem] = []
    lemmas = sounds_of("\n".join([entry.lemma for entry in entries])).split("\n")  # all at once is quicker
    for entry, sounds in zip(entries, lemmas, strict=False):
        _, pos, _, features = entry
        kind = _KINDS.get(pos, "fixed")
        if features:
            stems += _listed_stems(entry, sounds, kind)
        elif kind == "verb" or " " in sounds:
            stems += _spelt_stems(sounds, kind, "", entry, PLAIN, pos not in CLOSED_CLASSES)
        else:
            start, stem_class = split_lemma(without_glide(sounds), kind)
            stems.append(build(Stem, (start, stem_class, entry, PLAIN, pos not in CLOSED_CLASSES)))
    return stems


def _own_grammar(entry: Entry, names: Iterable[str] = ("person", "number", "gender", "case")) -> Grammar:
    """The features that a pronoun or a marker has in the dictionary."""
    if entry.pos not in CLOSED_CLASSES:
        return PLAIN
    return read_features(" ".join(filter(is_feature, (entry.features.get(name, "") for name in names)))).grammar


def _listed_stems(entry: Entry, sounds: str, kind: str) -> list[Stem]:
    """Of an entry with features, which may list other spellings and forms."""
    _, pos, _, features = entry
    closed, role, grammar = pos in CLOSED_CLASSES, features.get("role"), _own_grammar(entry)
    cost = (not closed) + (RARE if "rare" in features else 0)
    if pos == "part" and (role == "counter" or "oblique" in features):
        kind = "nominal"
    elif role == "suffix" or (pos == "pron" and (grammar.case or "oblique" in features)):
        kind = "fixed"
    stems = _spelt_stems(sounds, kind, features.get("class", ""), entry, grammar, cost)
    for spelling in entry.forms("also"):
        stems += _spelt_stems(sounds_of(spelling), kind, "", entry, grammar, cost + (1 if closed else _VARIANT))
    for listed in ("plural", "oblique"):
        for spelling in entry.forms(listed) if listed in features else ():
            caseless = _own_grammar(entry, ("person", "number", "gender"))
            stems += _spelt_stems(sounds_of(spelling), listed, "", entry, caseless, cost)
    return stems


def _spelt_stems(sounds: str, kind: str, named: str, entry: Entry, grammar: Grammar, cost: float) -> list[Stem]:
    """Of one spelling. `named` is the class that the dictionary gives it, if any."""
    stems, sounds = [], without_glide(sounds)
    for word in _as_one_word(sounds) if " " in sounds else (sounds,):
        start, stem_class = split_lemma(word, kind, named)
        stems.append(build(Stem, (start, stem_class, entry, grammar, cost)))
        if kind == "verb" and (word[-3:-2] == "u" or start.startswith(_REGIONAL_STARTS)):
            stems += _spoken_stems(stems[-1], word)
    return stems


def _as_one_word(sounds: str) -> list[str]:
    """Two words are often written as one, and a vowel then swallows the one before it: ఓటు వేయు is ఓటేయు."""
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
    for start, regional in _REGIONAL.items():
        if sounds.startswith(start) and len(sounds) > 2:
            yield Stem(regional + sounds[len(start) :], stem.stem_class, stem.entry, stem.grammar, stem.cost + RARE)
