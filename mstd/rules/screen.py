"""A quick test of whether a message could hold strong evidence. Most cannot, and are spared every later stage."""

from collections.abc import Iterable, Iterator
from functools import partial

from mstd.languages.english import inflection
from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.identify import hinted_languages, word_language
from mstd.languages.lexicon import Entry
from mstd.languages.registry import PROFILES, Languages
from mstd.memo import Memo
from mstd.ontology.spelling import Speller, is_letter
from mstd.rules.engine import Engine
from mstd.text.tokens import Token, tokenise
from mstd.translation.dictionary import DictionaryTranslator

Keys = frozenset[str]
_LETTER = "#letter"


class Screen:
    """Works on the set of roots that a message's words could have, which is worked out once for each distinct word.

    It may let through a message that has no evidence, but never stops one that has.
    """

    def __init__(self, engine: Engine, translator: DictionaryTranslator, languages: Languages) -> None:
        self._reader, self._leads = engine.reader, engine.evidence.leads
        self._translator, self._languages = translator, languages
        parts = {part for _, rule in self._leads for part in rule.other_parts}
        indexes = (self._leads, self._reader.class_phrases, *parts)
        self._wanted = frozenset(key for index in indexes for p, _ in index for slot in p.slots for key in slot.keys)
        alone = (
            phrase.slots[0].keys for phrase, rule in self._leads if len(phrase.slots) == 1 and not rule.other_parts
        )
        self._evidence = frozenset(key for keys in alone for key in keys if not key.startswith("<"))
        self.speller = Speller((form for word in self._evidence for form in _forms(word)), self)
        # Grammar adds these to a translation, whatever its words are.
        self._generated = self._of_english(
            word for phrase in engine.rules.classes["<generated>"] for word in phrase.slots[0].keys
        )
        self._of_sense = Memo(lambda sense: self._of_english(sense.lower().split()))
        self._of_chunk = Memo(self._chunk_keys, 50_000)
        self._of_romanised = Memo(partial(self._chunk_keys, romanised=True), 20_000)
        self._entries: dict[str, dict[str, list[tuple[Keys, Keys]]]] = {}

    def passes(self, text: str) -> bool:
        chunks = text.split()
        keys: set[str] = set().union(*map(self._of_chunk.__getitem__, chunks))
        if "#romanised" in keys:
            keys.update(*map(self._of_romanised.__getitem__, chunks))
        if _LETTER in keys and self._has_loose_letters(chunks):
            keys.update(
                *(self._token_keys(token, True) for token in self.speller.respell(tokenise(text)) if token.respelled)
            )
        for code in PROFILES:
            if f"#{code}" in keys:
                keys |= self._generated
                entries = self._multiword(code)
                for first in entries.keys() & keys:
                    keys.update(*(senses for needed, senses in entries[first] if needed <= keys))
        for _, (_, classes) in self._reader.class_phrases.possible(keys):
            keys |= classes
        return any(all(part.possible(keys) for part in rule.other_parts) for _, rule in self._leads.possible(keys))

    def _has_loose_letters(self, chunks: list[str]) -> bool:
        letters = [at for at, chunk in enumerate(chunks) if _LETTER in self._of_chunk[chunk]]
        return any(second - first <= 2 for first, second in zip(letters, letters[1:], strict=False))

    def _chunk_keys(self, chunk: str, romanised: bool = False) -> Keys:
        tokens = self.speller.respell(tokenise(chunk))
        keys = frozenset().union(*(self._token_keys(token, romanised) for token in tokens))
        words = [token.word for token in tokens if token.kind != "mark"]
        if len(words) == 1 and is_letter(words[0]) and (words[0].isascii() or not self._is_common_syllable(words[0])):
            return keys | {_LETTER}
        return keys

    def _is_common_syllable(self, word: str) -> bool:
        return len(word) > 1 and any(
            entry.pos in ("adp", "aux", "part") for entry in self._translator.senses(word, False)
        )

    def _token_keys(self, token: Token, romanised: bool) -> Keys:
        word = token.word
        if token.kind != "word":
            return (
                self._wanted & (self._reader.roots.number.keys | self._reader.roots.name(word, True).keys)
                if token.kind != "mark"
                else self._wanted & self._reader.roots.with_classes([word[0]])
            )
        code = word_language(word)
        keys: set[str] = set()
        if code == "en":
            keys |= self._of_english([word])
            keys.update(mark for code in hinted_languages(word) for mark in ("#romanised", f"#{code}"))
        else:
            keys |= {f"#{code}"} | (self._wanted & self._reader.roots.name(word, False).keys)
        if code != "en" or romanised:
            keys.update(*(self._of_entry(entry) for entry in self._translator.senses(word, romanised)))
            keys |= self._translator.phrase_keys(word, romanised)
        if code in ("hi", "te"):
            keys.add("#romanised")
        return frozenset(keys)

    def _of_english(self, words: Iterable[str]) -> Keys:
        return self._wanted.intersection(
            key for word in words for root in self._reader.expand(word) for key in root.keys
        ) | self._wanted.intersection(key for word in words for key in self._reader.roots.of(word).keys)

    def _of_entry(self, entry: Entry) -> Keys:
        return frozenset().union(*map(self._of_sense.__getitem__, entry.senses))

    def _multiword(self, code: str) -> dict[str, list[tuple[Keys, Keys]]]:
        if code not in self._entries:
            entries: dict[str, list[tuple[Keys, Keys]]] = {}
            for needed, entry in self._translator.phrases(code):
                if senses := self._of_entry(entry):
                    entries.setdefault(max(needed, key=len), []).append((frozenset(needed), senses))
            self._entries[code] = entries
        return self._entries[code]

    def knows(self, word: str) -> bool:
        return bool(self._translator.senses(word, True)) if word.isascii() else self._translator.knows(word)

    def is_evidence(self, word: str) -> bool:
        return any(self._is_evidence(entry) for entry in self._translator.senses(word, word.isascii())[:2])

    def evidence_lemmas(self, language: str) -> Iterator[str]:
        for entry in self._languages.entries(language):
            if entry.pos in ("noun", "verb", "adj") and " " not in entry.lemma and self._is_evidence(entry):
                yield entry.lemma

    def _is_evidence(self, entry: Entry) -> bool:
        return entry.senses[0] in self._evidence


def _forms(word: str) -> set[str]:
    info = vocabulary().info(word)
    makers = [inflection.plural]
    if info and "v" in info.pos:
        makers += [inflection.past, inflection.past_participle, inflection.present_participle]
    return {word, *(make(word) for make in makers)}
