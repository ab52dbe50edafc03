"""Multiplies the grammar's stem classes by its series of endings, into one table of endings for each class."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

from mstd.languages.grammar import Grammar
from mstd.languages.telugu.features import read_features
from mstd.languages.telugu.sounds import GRAMMAR_FOLDER, script_key, sounds_of
from mstd.resources import read_table, read_toml
from mstd.tuples import build

Key = Callable[[str], str]  # from sounds to the spelling under which they are looked up


class StemClass(NamedTuple):
    kind: str  # "verb", "lowered", "nominal", "plural", "oblique" or "fixed"
    name: str


class Ending(NamedTuple):
    grammar: Grammar
    cost: float
    sounds: str


class Auxiliary(NamedTuple):
    """Leads from one verb's stem to the endings of another."""

    key: str
    ending: Ending
    stem_class: StemClass


class Paradigm(NamedTuple):
    endings: dict[str, tuple[Ending, ...]]
    auxiliaries: dict[str, list[Auxiliary]]  # by the first two letters that follow the stem


def _spellings(listed: str) -> list[str]:
    return sounds_of(listed).replace("-", "").split(" ")


def _rows(name: str) -> list[tuple[str, list[str], str]]:
    return [(cells[0], cells[1].split(), "".join(cells[2:])) for _, cells in read_table(GRAMMAR_FOLDER / name)]


_CLASSES = read_toml(GRAMMAR_FOLDER / "classes.toml")
_DERIVED: dict[str, list[str]] = _CLASSES.pop("derived")
_ENDINGS, _AUXILIARIES = _rows("endings.tsv"), _rows("auxiliaries.tsv")
_TAILS = {
    kind: {script_key(_spellings(name)[0]): StemClass(kind, name) for name in classes}
    for kind, classes in _CLASSES.items()
}
_INFLECTED = 0.5  # a word that is a lemma beats a form of another
_OPENING = 4  # sounds, which make two letters of any key
_WHOLE = StemClass("fixed", "-")


def split_lemma(sounds: str, kind: str, named: str = "") -> tuple[str, StemClass]:
    """The part of a lemma that never changes, and the class that gives the rest."""
    key, tails = script_key(sounds), _TAILS[kind]
    if named and (tail := script_key(sounds_of(named))) in tails and key.endswith(tail):
        return sounds[: -len(tail)], tails[tail]
    for tail in _tails_ending(kind, key[-2:]):
        if key.endswith(tail):
            return sounds[: len(key) - len(tail)], tails[tail]
    return sounds, _WHOLE


@cache
def _tails_ending(kind: str, end: str) -> list[str]:
    """Those that a lemma with these last two sounds could have, the longest first."""
    return sorted((tail for tail in _TAILS[kind] if end.endswith(tail[-2:])), key=len, reverse=True)


@cache
def series(name: str) -> list[tuple[str, str]]:
    """The sounds and the feature notation of every ending in a series."""
    endings = []
    for spellings, notation in ((row[1], row[2]) for row in _ENDINGS if row[0] == name):
        for spelling in spellings:
            start, _, following = _spellings(spelling)[0].partition("@")
            rests = series(following) if following else [("", "")]
            endings += [(start + rest, f"{notation} {more}") for rest, more in rests]
    return endings


@cache
def _stems(stem_class: StemClass) -> dict[str, list[str]]:
    table = dict(_CLASSES[stem_class.kind][stem_class.name])
    like, after = table.pop("like", None), sounds_of(table.pop("after", ""))
    inherited = _stems(StemClass(stem_class.kind, like)) if like else {}
    own = {heading: _spellings(listed) for heading, listed in table.items()}
    return {heading: [after + stem for stem in stems] for heading, stems in inherited.items()} | own


def _all_stems(stem_class: StemClass) -> Iterator[tuple[str, str, str]]:
    """Each stem of a class, with the series that follows it and the features that it adds."""
    stems = dict(_stems(stem_class))
    given = {heading.split()[0] for heading in stems}
    for name, (source, vowel) in _DERIVED.items():
        if name not in given and source in stems:
            stems[name] = [stem + _spellings(vowel)[0] for stem in stems[source]]
    for heading, spellings in stems.items():
        name, _, notation = heading.partition(" ")
        yield from ((stem, name, notation) for stem in spellings)


def table_of(endings: list[Ending], key: Key) -> dict[str, tuple[Ending, ...]]:
    table: dict[str, tuple[Ending, ...]] = {}
    keys = key("\n".join([ending.sounds for ending in endings])).split("\n") if endings else []
    for spelling, ending in zip(keys, endings, strict=True):
        if spelling in table:
            table[spelling] += (ending,)
        else:
            table[ending.sounds if spelling == ending.sounds else spelling] = (ending,)  # one string serves both
    return table


@cache
def endings_of(name: str, notation: str = "") -> list[Ending]:
    inflected = _INFLECTED * (name != "word")
    meanings = ((sounds, read_features(f"{own} {notation}")) for sounds, own in series(name))
    return [build(Ending, (grammar, cost + inflected, sounds)) for sounds, (grammar, cost) in meanings]


@cache
def _series_table(stem: str, name: str, notation: str, key: Key) -> dict[str, tuple[Ending, ...]]:
    """Many classes have a stem in common, and share its endings."""
    return table_of(_endings_after(stem, name, notation), key)


@cache
def _endings_after(stem: str, name: str, notation: str) -> list[Ending]:
    if not stem:
        return endings_of(name, notation)
    return [build(Ending, (grammar, cost, stem + sounds)) for grammar, cost, sounds in endings_of(name, notation)]


def _ending_table(stem_class: StemClass, key: Key) -> dict[str, tuple[Ending, ...]]:
    table: dict[str, tuple[Ending, ...]] = {}
    for stem, name, notation in _all_stems(stem_class):
        more = _series_table(stem, name, notation, key)
        table |= more | {spelling: table[spelling] + more[spelling] for spelling in table.keys() & more.keys()}
    return table


@cache
def openings(stem_class: StemClass, key: Key) -> frozenset[str]:
    """The first two letters of a class's endings."""
    return frozenset().union(*(_openings_after(stem[:_OPENING], name, key) for stem, name, _ in _all_stems(stem_class)))


@cache
def _openings_after(stem: str, name: str, key: Key) -> frozenset[str]:
    starts = [stem + start for start in _first_sounds(name, _OPENING - len(stem))]
    return frozenset(start[:2] for start in key("\n".join(starts)).split("\n")) if starts else frozenset()


@cache
def _first_sounds(name: str, count: int) -> set[str]:
    return {sounds[:count] for sounds, _ in series(name)}


@cache
def paradigm(stem_class: StemClass, key: Key) -> Paradigm:
    """Depends on the grammar alone, so every analyser shares it, and it is built when a word first needs it."""
    auxiliaries: dict[str, list[Auxiliary]] = {}
    for stem, name, _ in _all_stems(stem_class):
        for lemma, added in ((lemma, row[2]) for row in _AUXILIARIES if row[0] == name for lemma in row[1]):
            start, following = split_lemma(sounds_of(lemma), "verb")
            spelling = key(stem + start)
            auxiliary = Auxiliary(spelling, Ending(*read_features(added), stem + start), following)
            for opening in {(spelling + rest)[:2] for rest in openings(following, key)}:
                auxiliaries.setdefault(opening, []).append(auxiliary)
    return Paradigm(_ending_table(stem_class, key), auxiliaries)
