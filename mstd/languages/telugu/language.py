"""Puts the parts of the Telugu grammar behind the `Language` protocol."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from mstd.languages.grammar import Grammar, Reading, Unit
from mstd.languages.lexicon import Entry
from mstd.languages.telugu.analyser import LONGEST_WORD, Analyser, Candidate, Start
from mstd.languages.telugu.compounds import split_compound
from mstd.languages.telugu.parser import parse
from mstd.languages.telugu.ranking import ranked
from mstd.languages.telugu.romanised import Spelling, chat_spellings, could_be_telugu, second_guesses, sound_key
from mstd.languages.telugu.sounds import script_key, sounds_of, without_glide
from mstd.languages.telugu.stems import stems_of
from mstd.languages.telugu.unknown import split_endings

_MISSPELT = 4
_SLACK = 2
_SHORTEST_MISSPELT = 5
_SHORTEST_COMPOUND, _SHORTEST_ROMANISED_COMPOUND = 5, 8


class Telugu:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self._entries = list(entries)
        self._stems = stems_of(self._entries)

    # Two threads may both build these; the results are equal, and either may stay.
    @cached_property
    def _script(self) -> Analyser:
        return Analyser(self._stems, script_key)

    @cached_property
    def _romanised(self) -> Analyser:
        return Analyser(self._stems, sound_key)

    @cached_property
    def _listed_spellings(self) -> dict[str, list[str]]:
        listed = chat_spellings()
        for entry in self._entries:
            for typed in entry.forms("roman") if "roman" in entry.features else ():
                listed[typed] = [*listed.get(typed, ()), entry.lemma.replace(" ", "")]
        return listed

    def analyse(self, word: str) -> Sequence[Reading]:
        sounds = without_glide(sounds_of(word))
        key = script_key(sounds)
        starts = self._script.starts(key)
        for start in starts:
            if not sounds.startswith(start[0].sounds):
                starts = _as_spelt(starts, sounds)
                break
        if not starts or word.isascii():
            return ()
        if found := self._script.candidates(key, starts):
            return ranked(found)
        return split_compound(self._script, key, starts) if len(key) >= _SHORTEST_COMPOUND else ()

    def analyse_romanised(self, word: str) -> Sequence[Reading]:
        if listed := self._listed_spellings.get(word):
            return [reading for telugu in listed for reading in self.analyse(telugu)]
        if not (0 < len(word) <= LONGEST_WORD and could_be_telugu(word)):
            return ()
        analyser, spelling = self._romanised, Spelling(word)
        # A long word may be further from its spelling than a short one, which has little else to be known by.
        limit, starts = len(word) + _SLACK, analyser.starts(spelling.key)
        if found := _by_spelling(analyser.candidates(spelling.key, starts), spelling, limit):
            return found
        for guess in map(Spelling, second_guesses(word)):
            if found := _by_spelling(analyser.candidates(guess.key, analyser.starts(guess.key)), guess, limit - _SLACK):
                return found
        if len(spelling.key) < _SHORTEST_ROMANISED_COMPOUND:
            return ()
        return split_compound(analyser, spelling.key, starts, spelling.misfit)

    def endings(self, word: str) -> Sequence[tuple[str, Grammar]]:
        """The ways to read an unknown word, in either script, as a stem and suffixes; the longest suffix first."""
        return split_endings(word)

    def parse(self, units: list[Unit]) -> list[Unit]:
        return parse(units)


def _as_spelt(starts: list[Start], sounds: str) -> list[Start]:
    """A short stem with another letter is another word: పాట is not పాఠం. Only ళ and ణ are confused even there."""
    kept = []
    for stem, cut, endings, before in starts:
        if sounds.startswith(stem.sounds):
            kept.append((stem, cut, endings, before))
        elif len(stem.sounds) >= _SHORTEST_MISSPELT or "L" in stem.sounds or "N" in stem.sounds:
            kept.append((stem._replace(cost=stem.cost + _MISSPELT), cut, endings, before))
    return kept


def _by_spelling(found: list[Candidate], spelling: Spelling, limit: int) -> Sequence[Reading]:
    near = []
    misfits: dict[str, float] = {}  # several readings often sound the same
    for cost, stem, grammar, suffixes in found:
        if cost <= limit:
            sounds = stem.sounds + suffixes
            if sounds not in misfits:
                misfits[sounds] = spelling.misfit(sounds)
            if (total := cost + misfits[sounds]) <= limit:
                near.append((total, stem, grammar, suffixes))
    return ranked(near)
