"""Puts the parts of the Telugu grammar behind the `Language` protocol."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from mstd.languages.grammar import Grammar, Reading, Unit
from mstd.languages.lexicon import Entry
from mstd.languages.telugu.analyser import LONGEST_WORD, Analyser, Candidate
from mstd.languages.telugu.compounds import split_compound
from mstd.languages.telugu.parser import parse
from mstd.languages.telugu.romanised import second_guesses, sound_key, typed_key, typing_misfit
from mstd.languages.telugu.ranking import ranked
from mstd.languages.telugu.sounds import script_key, sounds_of, without_glide
from mstd.languages.telugu.stems import own_grammar, stems_of
from mstd.languages.telugu.unknown import split_endings

_MISSPELT = 4
_SLACK = 2
_SHORTEST_MISSPELT = 5
_SHORTEST_COMPOUND, _SHORTEST_ROMANISED_COMPOUND = 6, 8


class Telugu:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._entries = list(entries)
        self._stems = list(stems_of(self._entries))
        self._script = Analyser(self._stems, script_key)

    # Two threads may both build these; the results are equal, and either may stay.
    @cached_property
    def _romanised(self) -> Analyser:
        return Analyser(self._stems, sound_key)

    @cached_property
    def _listed_spellings(self) -> dict[str, list[Reading]]:
        listed: dict[str, list[Reading]] = {}
        for entry in self._entries:
            for spelling in entry.forms("roman"):
                listed.setdefault(spelling, []).append(Reading(entry, own_grammar(entry)))
        return listed

    def analyse(self, word: str) -> Sequence[Reading]:
        sounds = without_glide(sounds_of(word))
        key = script_key(sounds)
        starts = [start for start in self._script.starts(key) if _may_be_meant(start[0].sounds, sounds)]
        if not starts or word.isascii():
            return ()
        found = self._script.candidates(key, starts)
        if len(found) == 1:
            return (Reading(found[0][1].entry, found[0][2]),)
        if found:
            return ranked(found, [0 if sounds.startswith(stem.sounds) else _MISSPELT for _, stem, _, _ in found])
        return split_compound(self._script, key, starts) if len(key) >= _SHORTEST_COMPOUND else ()

    def analyse_romanised(self, word: str) -> Sequence[Reading]:
        if listed := self._listed_spellings.get(word):
            return tuple(listed)
        if not 0 < len(word) <= LONGEST_WORD:
            return ()
        analyser, key = self._romanised, typed_key(word)
        starts = analyser.starts(key)
        if found := analyser.candidates(key, starts):
            return _by_spelling(found, word)
        for guess in second_guesses(word):
            guessed = typed_key(guess)
            if found := analyser.candidates(guessed, analyser.starts(guessed)):
                return _by_spelling(found, guess)
        return split_compound(analyser, key, starts) if len(key) >= _SHORTEST_ROMANISED_COMPOUND else ()

    def endings(self, word: str) -> Sequence[tuple[str, Grammar]]:
        """The ways to read an unknown word, in either script, as a stem and suffixes; the longest suffix first."""
        return split_endings(word)

    def parse(self, units: list[Unit]) -> list[Unit]:
        return parse(units)


def _may_be_meant(stem: str, sounds: str) -> bool:
    """A short stem with another letter is another word: పాట is not పాఠం. Only ళ and ణ are confused even there."""
    return sounds.startswith(stem) or len(stem) >= _SHORTEST_MISSPELT or "L" in stem or "N" in stem


def _by_spelling(found: list[Candidate], word: str) -> Sequence[Reading]:
    """A long word may be further from its spelling than a short one, which has little else to be known by."""
    limit = len(word) + _SLACK
    misfits = [typing_misfit(word, stem.sounds + suffixes) for _, stem, _, suffixes in found]
    near = [index for index, misfit in enumerate(misfits) if found[index][0] + misfit <= limit]
    if len(near) > 1:
        return ranked([found[index] for index in near], [misfits[index] for index in near])
    return [Reading(found[index][1].entry, found[index][2]) for index in near]
