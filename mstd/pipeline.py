"""The path of a message: tokens, plain spellings, English, and the rules' findings."""

from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache, partial
from pathlib import Path

from mstd.languages.identify import identify_tokens, romanised_hint
from mstd.languages.registry import Languages
from mstd.loading import collector_paused
from mstd.ontology.evidence_words import EvidenceWords
from mstd.ontology.spelling import Speller
from mstd.resources import data_folder
from mstd.results import Rendering
from mstd.rules.engine import Engine, Findings
from mstd.rules.evidence import Clue
from mstd.rules.files import Folder, read_folder
from mstd.rules.load import load_rules
from mstd.rules.words import strong_alone, strong_with_others
from mstd.screening.screen import Screen
from mstd.text.invisible import strip_invisible
from mstd.text.sentences import split_sentences
from mstd.text.tokens import Token, placed_in, tokenise
from mstd.translation.dictionary import DictionaryTranslator, coverage, render
from mstd.translation.neural import Translator, translate_sentences
from mstd.translation.words import Word

Sentences = list[tuple[list[Token], str]]  # each with its language
NOTHING = Findings([], [])  # where the screen has stopped a message


class Pipeline:
    @collector_paused()
    def __init__(self, rules: Folder | None = None, own_words: Languages | None = None) -> None:
        self._sources = rules, own_words
        languages = own_words or Languages()
        self.engine = Engine(load_rules([read_folder(data_folder("domain_rules")), *([rules] if rules else [])]))
        self._dictionary = DictionaryTranslator(languages)
        alone, parts = strong_alone(self.engine.rules), partial(strong_with_others, self.engine.rules)
        self.speller = Speller(EvidenceWords(alone, parts, self._dictionary, languages))
        self._is_new = True

    def __reduce__(self) -> tuple[object, tuple[object, ...]]:
        return (Pipeline, self._sources) if any(self._sources) else (built_in, ())

    # Two threads may both build it; the results are equal, and either may stay.
    @cached_property
    def screen(self) -> Screen:
        with collector_paused():
            return Screen(self.engine, self.speller)

    def examine(self, text: str) -> tuple[Findings, Rendering | Callable[[str], Rendering]]:
        """What the rules find, with the translation, or with the way to it where none was needed."""
        # A program that checks one message is spared building the screen.
        screen, self._is_new = None if self._is_new else self.screen, False
        if screen and not screen.passes(text):
            return NOTHING, self.render
        language, sentences = self._sentences(text)
        english = self._english(sentences)
        findings = NOTHING if screen and not screen.passes_translation(english) else self.engine.find(english)
        return findings, _rendering(text, language, sentences, english)

    def find(self, text: str) -> Findings:
        """The same findings, with no screen."""
        return self.engine.find(self._english(self._sentences(text)[1]))

    def find_with_model(self, text: str, model: Translator) -> tuple[Findings, Rendering]:
        """Evidence from both translations counts, and the model's is the one that is shown."""
        language, sentences = self._sentences(text)
        ours, theirs = self._english(sentences), translate_sentences(model, sentences)
        shown = [neural or words for words, neural in zip(ours, theirs, strict=True)]
        findings = self.engine.find(ours)
        if any(theirs):
            more = self.engine.find(shown)
            findings = Findings(findings.tallies + more.tallies, findings.cleared + more.cleared)
        return findings, _rendering(text, language, sentences, shown)

    def find_across(self, text: str) -> Findings:
        """For a short conversation, a message a line."""
        return self.engine.find_across(self._english(self._sentences(text)[1]))

    def features(self, text: str) -> tuple[list[Word], list[Clue]]:
        """The English, and all the evidence in it, also where none of it is strong."""
        english = self._english(self._sentences(text)[1])
        return [word for words in english for word in words], self.engine.features(english)

    def render(self, text: str) -> Rendering:
        language, sentences = self._sentences(text)
        return _rendering(text, language, sentences, self._english(sentences))

    def _sentences(self, text: str) -> tuple[str, Sentences]:
        visible = strip_invisible(text)
        typed = tokenise(visible)
        language, tokens = identify_tokens(typed), self.speller.respell(typed)
        sentences = split_sentences(tokens if len(visible) == len(text) else placed_in(text, tokens))
        return language, [(sentence, _language_of(sentence, language)) for sentence in sentences]

    def _english(self, sentences: Sentences) -> list[list[Word]]:
        return [self._dictionary.translate(sentence, language) for sentence, language in sentences]


@lru_cache(maxsize=1)
def built_in() -> Pipeline:
    """Detectors with no files of their own share one, and its caches."""
    return Pipeline()


def pipeline_for(rules: Path | None, dictionaries: Path | None) -> Pipeline:
    if rules is None and dictionaries is None:
        return built_in()
    return Pipeline(read_folder(rules) if rules else None, Languages(dictionaries) if dictionaries else None)


def _language_of(sentence: Sequence[Token], of_message: str) -> str:
    """One romanised sentence in a long English text is still read as romanised."""
    if of_message.endswith("Latn") or not any(map(romanised_hint, [token.word for token in sentence])):
        return of_message
    own = identify_tokens(sentence)
    return own if own.endswith("Latn") else of_message


def _rendering(text: str, language: str, sentences: Sentences, english: list[list[Word]]) -> Rendering:
    words = [word for sentence in english for word in sentence]
    tokens = [token for sentence, _ in sentences for token in sentence]
    untouched = language in ("en", "und") and all(word.origin in ("english", "symbol") for word in words)
    return Rendering(language, text if untouched else render(words), round(coverage(words, tokens), 3))
