"""The facts of an English word: as it is typed, and in every form that a translation may give it."""

from collections import defaultdict

from mstd.languages.english import inflection
from mstd.languages.english.vocabulary import vocabulary
from mstd.memo import Memo
from mstd.ontology.roots import guessed_lemmas
from mstd.rules.engine import Engine
from mstd.rules.phrases import BREAK
from mstd.screening.conditions import Conditions
from mstd.screening.inference import Facts, union
from mstd.text.tokens import Token

_INFLECTIONS = (
    inflection.plural,
    inflection.third_person,
    inflection.past,
    inflection.past_participle,
    inflection.present_participle,
)


class EnglishFacts:
    def __init__(self, engine: Engine, conditions: Conditions) -> None:
        self._reader, self._conditions, self._vocabulary = engine.reader, conditions, vocabulary()
        self._contractions: dict[str, list[str]] = defaultdict(list)  # by their first word
        for contraction in engine.rules.contractions:
            self._contractions[contraction.partition(" ")[0]].append(contraction)
        members = (phrase.slots[0].keys for phrases in engine.rules.classes.values() for phrase in phrases)
        self.named = frozenset(conditions.by_key).union(self._contractions, *members)  # by the rule files
        self.of_key = Memo(self._of_key, 2_000).__getitem__
        self.pause, self.name = self.of_key(BREAK), self.of_key("<name>")
        self.kinds = union(self.of_key(f"<{kind}>") for kind in self._vocabulary.kinds)
        self._of_named = Memo(self._of_roots).__getitem__
        self.lemmas = {lemma for word in self.named if word.isalpha() for lemma in self._vocabulary.lemmas(word)}
        self._of_forms = self._facts_of_forms()

    def of_word(self, word: str) -> Facts:
        lemmas = self._vocabulary.lemmas(word)
        if word in self.named or not self.named.isdisjoint(lemmas or guessed_lemmas(word)) or _may_expand(word):
            return self._of_named(word)
        # Most words are in no rule, and have only the facts of their kind.
        facts = 0 if lemmas else self.name
        for info in map(self._vocabulary.info, lemmas):
            if info and info.kind:
                facts |= self.of_key(f"<{info.kind}>")
        return facts

    def of_other_forms(self, word: str) -> Facts:
        """What a word gains where another language's grammar inflects it: "fix kar raha" is "fixing"."""
        return self._of_forms.get(word, 0)

    def of_symbol(self, token: Token) -> Facts:
        if token.kind == "number":
            return self.of_key("<number>") | self.of_key(token.word)
        return self.name if token.kind == "link" else self.of_key(token.word[0])

    def _of_key(self, key: str) -> Facts:
        return self._conditions.facts(self._reader.roots.with_classes([key]))

    def _of_roots(self, word: str) -> Facts:
        expanded = [root for each in (word, *self._contractions.get(word, ())) for root in self._reader.expand(each)]
        return self._conditions.facts(self._reader.roots.of(word).keys.union(*(root.keys for root in expanded)))

    def _facts_of_forms(self) -> dict[str, Facts]:
        """For each form of each word that has a named form, the facts of all of them."""
        # The plural of "life" is also a form of "live".
        alike = {other for lemma in self.lemmas for other, _ in self._vocabulary.bases(inflection.plural(lemma))}
        table: dict[str, Facts] = defaultdict(int)
        for lemma in self.lemmas | alike:
            forms = self._forms(lemma)
            facts = union(map(self.of_word, forms))
            for form in forms:
                table[form] = table[form] | facts if form in table else facts
        for adverb in (word for word in self.named if word.endswith("ly")):
            for adjective in (adverb[:-2], adverb[:-4], f"{adverb[:-3]}y", f"{adverb[:-1]}e"):
                table[adjective] |= self.of_word(adverb)
        return table

    def _forms(self, lemma: str) -> set[str]:
        info = self._vocabulary.info(lemma)
        pos = info.pos if info else ""
        makers = _INFLECTIONS if "v" in pos else _INFLECTIONS[:1] if "n" in pos and len(lemma) > 2 else ()
        return {lemma, *(make(lemma) for make in makers)}


def _may_expand(word: str) -> bool:
    """The reader takes "he'll" and "gun-toting" apart, and restores the g of "shootin"."""
    return not word.isalpha() or word.endswith("in")
