"""Translation by dictionary and grammar: look up, match entries, parse, reorder, generate."""

import threading
from collections.abc import Sequence
from functools import partial

from mstd.languages.grammar import Unit
from mstd.languages.identify import (
    ROMANISED,
    romanised_hint,
    word_language,
)
from mstd.languages.lexicon import Entry
from mstd.languages.registry import PROFILES, Languages
from mstd.loading import collector_paused
from mstd.memo import Memo
from mstd.text.tokens import Token
from mstd.translation.chunks import as_phrase, chunk
from mstd.translation.generate import generate
from mstd.translation.lookup import Analysis, Lookup, as_english, as_symbol, as_transliterated
from mstd.translation.mixing import is_plain_english, is_romanised, readers_of, runs
from mstd.translation.multiword import Parts
from mstd.translation.order import find_subjects, reorder
from mstd.translation.punctuation import is_part_of_number, without_inner_marks
from mstd.translation.rendering import coverage, render
from mstd.translation.words import Word
from mstd.tuples import build

__all__ = ["DictionaryTranslator", "coverage", "render"]

_english = Memo(as_english)
_transliterated = Memo(as_transliterated)
_symbols = {kind: Memo(partial(as_symbol, kind), size=1000) for kind in ("number", "link", "mark")}


class DictionaryTranslator:
    def __init__(self, languages: Languages) -> None:
        self._languages = languages
        self._lookups: dict[str, Lookup] = {}
        self._lock = threading.Lock()

    def __reduce__(self) -> tuple[type["DictionaryTranslator"], tuple[Languages]]:
        return DictionaryTranslator, (self._languages,)

    def translate(self, sentence: Sequence[Token], language: str) -> list[Word]:
        """One sentence of a message in `language`. Each word goes by its own script."""
        if is_plain_english(sentence, language):
            return [_untranslated(token) for token in sentence]
        words: list[Word] = []
        for code, tokens in runs(sentence, language):
            words += self._translate_run(tokens, code, language) if code else _pass_through(tokens)
        return words

    def senses(self, word: str, romanised: bool) -> tuple[Entry, ...]:
        """Every single-word entry that a normalised word could be read as, with no context."""
        if word_language(word) == "ar" and not self.knows(word):
            return ()  # all that is guessed of such a word is how a name is spelt
        entries = {
            id(entry): entry
            for analysis in self._analyses(word, romanised)
            for entry, _ in analysis.readings
            if analysis.known or (entry.pos == "english" and entry.senses[0] != word)
        }
        return tuple(entries.values())

    def knows(self, word: str) -> bool:
        """Whether a dictionary has a word in native script. A loanword that is only guessed does not count."""
        return any(self._lookup(code).listed[word].known for code in readers_of(word_language(word)))

    def _analyses(self, word: str, romanised: bool) -> list[Analysis]:
        script = word_language(word)
        if script == "en" and romanised:
            found = [self._lookup(code).romanised[word] for code in ROMANISED]
        else:
            found = [self._lookup(code).native(word) for code in readers_of(script)]
        return [analysis.first for analysis in found if analysis.first] + found

    def _has_verb(self, tokens: Sequence[Token]) -> bool:
        analyses = [analysis for t in tokens for analysis in self._analyses(t.word, romanised_hint(t.word))]
        return any(analysis.readings[0].entry.pos == "verb" for analysis in analyses)

    def _lookup(self, code: str) -> Lookup:
        if code not in self._lookups:
            with self._lock, collector_paused():
                if code not in self._lookups:
                    self._lookups[code] = Lookup(self._languages, code)
        return self._lookups[code]

    def _translate_run(self, tokens: Sequence[Token], code: str, language: str) -> list[Word]:
        lookup, head_last = self._lookup(code), PROFILES[code].head_last
        tokens = without_inner_marks(tokens, lambda inner: head_last and not self._has_verb(inner))
        units: list[Unit] = []
        parts: list[Parts] = []
        for index, token in enumerate(tokens):
            word, text, start, end, kind, respelled = token
            if kind != "word":
                whole = _symbols["number" if is_part_of_number(tokens, index) else kind][text]
            elif word_language(word) != "en":
                whole = lookup.native(word)
            elif is_romanised(tokens, index, code, language):
                whole = lookup.romanised[word]
            else:
                whole = _english[word]
            for readings, in_entries, _, _ in (whole.first, whole) if whole.first else (whole,):
                entry, grammar = readings[0]
                units.append(Unit(token, readings, entry, grammar, start, end, respelled))
                parts.append(in_entries)
        units = lookup.analyser.parse(lookup.multiword.merge(units, parts))
        return generate(reorder(chunk(units)) if head_last else find_subjects([as_phrase(unit) for unit in units]))


def _pass_through(tokens: Sequence[Token]) -> list[Word]:
    words = []
    for token in tokens:
        if token.kind != "word" or word_language(token.word) == "en":
            words.append(_untranslated(token))
        else:
            latin = _transliterated[token.word].readings[0].entry.senses[0]
            words.append(
                Word(latin if latin != token.word else token.text, latin, token.start, token.end, "transliterated")
            )
    return words


def _untranslated(token: Token) -> Word:
    word, text, start, end, kind, respelled = token
    if kind == "word":
        return build(Word, (text, word, start, end, "english", "", (), respelled))
    return build(Word, (text, word, start, end, "symbol", kind, (), False))
