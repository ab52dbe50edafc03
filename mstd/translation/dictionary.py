"""Translation by dictionary and grammar: look up, match entries, parse, reorder, generate."""

import threading
from collections.abc import Iterable, Sequence
from functools import partial

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import Unit
from mstd.languages.identify import (
    ROMANISED,
    hinted_languages,
    is_shared,
    marks_english,
    romanised_hint,
    word_language,
)
from mstd.languages.lexicon import Entry
from mstd.languages.registry import PROFILES, Languages
from mstd.memo import Memo
from mstd.text.tokens import Token
from mstd.translation.chunks import chunk_head_last, chunk_ordered
from mstd.translation.generate import generate
from mstd.translation.lookup import Analysis, Lookup, as_english, as_symbol, as_transliterated
from mstd.translation.multiword import Parts
from mstd.translation.order import find_subjects, reorder
from mstd.translation.punctuation import is_part_of_number, without_inner_marks
from mstd.translation.rendering import coverage, render
from mstd.translation.words import Word

__all__ = ["DictionaryTranslator", "coverage", "render"]

# Languages that we recognise but cannot translate, and the language whose dictionary would misread them.
_LOOK_ALIKES = {"mr": "hi", "ne": "hi", "ur": "ar", "fa": "ar"}

_english = Memo(as_english)
_transliterated = Memo(as_transliterated)
_symbols = {kind: Memo(partial(as_symbol, kind), size=1000) for kind in ("number", "link", "mark")}


def _borrowed_from(word: str) -> str:
    """The language of a Latin word that is clearly romanised even in an English sentence: supari."""
    hinted = hinted_languages(word)
    return hinted[0] if hinted and len(word) > 3 and not vocabulary().is_word(word) else ""


_borrowed = Memo(_borrowed_from)
_plain_english = Memo(lambda word: word_language(word) == "en" and not _borrowed[word])


class DictionaryTranslator:
    def __init__(self, languages: Languages) -> None:
        self._languages = languages
        self._lookups: dict[str, Lookup] = {}
        self._lock = threading.Lock()

    def __reduce__(self) -> tuple[type["DictionaryTranslator"], tuple[Languages]]:
        return DictionaryTranslator, (self._languages,)

    def translate(self, sentence: Sequence[Token], language: str) -> list[Word]:
        """One sentence of a message in `language`. Each word goes by its own script."""
        romanised = language[:2] if language[:2] in ROMANISED else None
        if not romanised and all(token.kind != "word" or _plain_english[token.word] for token in sentence):
            return [_untranslated(token) for token in sentence]
        words: list[Word] = []
        for code, tokens in _runs(sentence, language):
            words += self._translate_run(tokens, code, romanised == code) if code else _pass_through(tokens)
        return words

    def senses(self, word: str, romanised: bool) -> tuple[Entry, ...]:
        """Every single-word entry that a normalised word could be read as, with no context."""
        entries = {
            id(entry): entry
            for analysis in self._analyses(word, romanised)
            for entry, _ in analysis.readings
            if analysis.known or (entry.pos == "english" and entry.senses[0] != word)
        }
        return tuple(entries.values())

    def knows(self, word: str) -> bool:
        """Whether a dictionary has a word in native script. A loanword that is only guessed does not count."""
        return any(analysis.known for analysis in self._analyses(word, romanised=False))

    def phrase_keys(self, word: str, romanised: bool) -> frozenset[str]:
        """The keys under which a normalised word can take part in multi-word entries."""
        return frozenset(key for analysis in self._analyses(word, romanised) for key in analysis.parts)

    def phrases(self, code: str) -> Iterable[tuple[tuple[str, ...], Entry]]:
        """Each spelling of each multi-word entry, with the keys that must all be in a message for it to match."""
        return self._lookup(code).multiword.keyed

    def _analyses(self, word: str, romanised: bool) -> list[Analysis]:
        code = word_language(word)
        if code == "en" and romanised:
            found = [self._lookup(code).romanised[word] for code in ROMANISED]
        else:
            found = [self._lookup(code).native[word]] if code in PROFILES else []
        return [analysis.first for analysis in found if analysis.first] + found

    def _lookup(self, code: str) -> Lookup:
        if code not in self._lookups:
            with self._lock:
                if code not in self._lookups:
                    self._lookups[code] = Lookup(self._languages, code)
        return self._lookups[code]

    def _translate_run(self, tokens: Sequence[Token], code: str, romanised: bool) -> list[Word]:
        lookup, head_last = self._lookup(code), PROFILES[code].head_last
        tokens = without_inner_marks(tokens, head_last)
        units: list[Unit] = []
        parts: list[Parts] = []
        for index, token in enumerate(tokens):
            word, text, start, end, kind, respelled = token
            if kind != "word":
                whole = _symbols["number" if is_part_of_number(tokens, index) else kind][text]
            elif word_language(word) == code:
                whole = lookup.native[word]
            elif romanised and _among_english(tokens, index, code):
                whole = _english[word]
            else:
                whole = lookup.romanised[word] if romanised or _borrowed[word] == code else _english[word]
            for analysis in (whole.first, whole) if whole.first else (whole,):
                units.append(Unit(token, analysis.readings, *analysis.readings[0], start, end, respelled))
                parts.append(analysis.parts)
        units = lookup.analyser.parse(lookup.multiword.merge(units, parts))
        return generate(reorder(chunk_head_last(units)) if head_last else find_subjects(chunk_ordered(units)))


def _runs(sentence: Sequence[Token], language: str) -> list[tuple[str, list[Token]]]:
    """Cuts a sentence where its language changes. A run that is not to be translated has no code."""
    untranslatable = _LOOK_ALIKES.get(language)
    romanised = language[:2] if language[:2] in ROMANISED else ""
    runs: list[tuple[str, list[Token]]] = []
    code = romanised or (language if language in PROFILES else "")
    for token in sentence:
        if token.kind == "word":
            script = word_language(token.word)
            if script != "en":
                code = script if script in PROFILES and script != untranslatable else ""
            elif language == "en" or code != "ar":
                code = romanised or _borrowed[token.word]
        if runs and runs[-1][0] == code:
            runs[-1][1].append(token)
        else:
            runs.append((code, [token]))
    return runs


def _among_english(tokens: Sequence[Token], index: int, code: str) -> bool:
    """Whether a word that both languages have stands in an English stretch: "the" in "waiting for the movie"."""
    if not is_shared(tokens[index].word, code):
        return False
    neighbours = [token.word for token in tokens[max(index - 2, 0) : index + 3] if token is not tokens[index]]
    return any(map(marks_english, neighbours)) and not any(map(romanised_hint, neighbours))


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
        return Word(text, word, start, end, "english", "", (), respelled)
    return Word(text, word, start, end, "symbol", kind)
