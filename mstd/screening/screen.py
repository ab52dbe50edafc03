"""Decides from a message's words, in any order, whether some strong rule could have all that it asks for."""

import re
import threading
from collections.abc import Collection
from itertools import chain

from mstd.languages.identify import ROMANISED, latin_language
from mstd.languages.registry import PROFILES
from mstd.memo import Memo
from mstd.ontology.spelling import Speller
from mstd.rules.engine import Engine
from mstd.screening.chunks import FUNCTION_SYLLABLE, HINTED, LETTER, SEPARATOR, Chunks
from mstd.screening.conditions import EVIDENCE, Conditions
from mstd.screening.english import EnglishFacts
from mstd.screening.inference import Facts, union
from mstd.screening.language import LanguageFacts
from mstd.text.tokens import tokenise
from mstd.translation.dictionary import DictionaryTranslator

_SYLLABLE = f"[{LETTER}{FUNCTION_SYLLABLE}]"
_LOOSE_RUN = re.compile(f"{_SYLLABLE}(?:{SEPARATOR}*{_SYLLABLE})+")


class Screen:
    """It may pass a message that has no evidence, but is built never to stop one that has."""

    def __init__(self, engine: Engine, speller: Speller, translator: DictionaryTranslator) -> None:
        self._speller, self._translator = speller, translator
        self._conditions = conditions = Conditions(engine)
        self._conclude = conditions.conclude
        self._english = EnglishFacts(engine, conditions)
        self._chunk = Chunks(self._english, speller).of
        self._languages = Memo(self._load)
        self._lock = threading.Lock()

    def passes(self, text: str) -> bool:
        return bool(self.facts(text) & EVIDENCE)

    def facts(self, text: str) -> Facts:
        texts = text.split()
        if not texts:
            return 0
        of_chunks, words, scripts, shapes = zip(*map(self._chunk, texts), strict=True)
        if LETTER in shapes and self._spells_a_word(texts, "".join(shapes)):
            return EVIDENCE
        facts = union(of_chunks) | self._english.pause
        if any(scripts):
            return self._in_translation(facts, list(chain.from_iterable(words)), set().union(*scripts))
        return self._conclude(facts)

    def _in_translation(self, facts: Facts, words: list[str], scripts: set[str]) -> Facts:
        facts |= self._english.name
        doubted = []
        for code in _readers(words, scripts):
            more, unknown = self._languages[code].facts(words)
            facts |= more
            if unknown:
                doubted.append(self._languages[code])
        # An unknown word may be a loanword for a vehicle or for money, which is worth a guess only if it matters.
        if doubted and self._conclude(facts | self._english.kinds) & EVIDENCE:
            facts |= union(language.facts_of_guesses(words) for language in doubted)
        elif doubted:
            return 0
        return self._conclude(facts)

    def _spells_a_word(self, texts: list[str], shapes: str) -> bool:
        """Letters with spaces between them are the one disguise that no single chunk shows."""
        runs = [" ".join(texts[run.start() : run.end()]) for run in _LOOSE_RUN.finditer(shapes) if LETTER in run[0]]
        return any(token.respelled for run in runs for token in self._speller.respell(tokenise(run)))

    def _load(self, code: str) -> LanguageFacts:
        with self._lock:
            if code not in self._languages:
                self._languages[code] = LanguageFacts(code, self._translator.lookup(code), self._english)
            return self._languages[code]


def _readers(words: list[str], scripts: set[str]) -> Collection[str]:
    """The languages that a message's words may be read in."""
    if HINTED not in scripts:
        return scripts.intersection(PROFILES)
    if len(scripts) == 1 and (language := latin_language(words)) != "en":
        return [language.removesuffix("-Latn")]
    return scripts.intersection(PROFILES).union(ROMANISED)
