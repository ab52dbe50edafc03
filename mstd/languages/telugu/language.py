"""Puts the parts of the Telugu grammar behind the `Language` protocol."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from mstd.languages.grammar import Grammar, Reading, Unit
from mstd.languages.lexicon import Entry
from mstd.languages.telugu.analyser import LONGEST_WORD, Analyser, ranked
from mstd.languages.telugu.compounds import split_compound
from mstd.languages.telugu.parser import parse
from mstd.languages.telugu.romanised import Fit, second_guesses, sound_key, typed_key
from mstd.languages.telugu.sounds import script_key, sounds_of, without_glide
from mstd.languages.telugu.stems import own_grammar, stems_of
from mstd.languages.telugu.unknown import split_endings

_MISSPELT = 3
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
        starts = self._script.starts(key)
        if not starts or word.isascii():
            return ()
        if found := self._script.candidates(key, starts):
            return ranked(found, lambda candidate: 0 if sounds.startswith(candidate.stem.sounds) else _MISSPELT)
        return split_compound(self._script, key, starts) if len(key) >= _SHORTEST_COMPOUND else ()

    def analyse_romanised(self, word: str) -> Sequence[Reading]:
        if listed := self._listed_spellings.get(word):
            return tuple(listed)
        if len(word) > LONGEST_WORD:
            return ()
        analyser, key = self._romanised, typed_key(word)
        starts = analyser.starts(key)
        if found := analyser.candidates(key, starts):
            return ranked(found, Fit(word))
        for guess in second_guesses(word):
            guessed = typed_key(guess)
            if found := analyser.candidates(guessed, analyser.starts(guessed)):
                return ranked(found, Fit(guess))
        return split_compound(analyser, key, starts) if len(key) >= _SHORTEST_ROMANISED_COMPOUND else ()

    def endings(self, word: str) -> Sequence[tuple[str, Grammar]]:
        """The ways to read an unknown word, in either script, as a stem and suffixes; the longest suffix first."""
        return split_endings(word)

    def parse(self, units: list[Unit]) -> list[Unit]:
        return parse(units)
