"""A sentence of English as the rules see it: each word with its roots."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from mstd.languages.english.vocabulary import vocabulary
from mstd.memo import Memo
from mstd.ontology.roots import Root, Roots
from mstd.rules.model import RuleSet
from mstd.rules.phrases import BREAK, PhraseIndex, Positions
from mstd.rules.tagging import Tag, tag_words
from mstd.translation.words import Word

_PAUSE = Root(",", ",", frozenset({BREAK}), "")
_PAUSES = frozenset(",;:!?()[]—–…،؛؟")


class Sentence:
    def __init__(self, words: list[Word], roots: list[Root], wide: list[frozenset[str]]) -> None:
        self.words, self.roots, self.wide = words, roots, wide
        self.keys = [root.keys for root in roots]
        self.present: set[str] = set().union(*wide)
        self.class_ends: dict[tuple[int, str], int] = {}

    @cached_property
    def tags(self) -> list[Tag]:
        return tag_words(self.words, self.roots, self.keys)

    @cached_property
    def translated(self) -> bool:
        """Our translations are rough in their word order, so less is concluded from it."""
        return any(word.origin in ("dictionary", "transliterated") for word in self.words)

    def has(self, position: int, key: str) -> bool:
        return 0 <= position < len(self.keys) and key in self.keys[position]

    def tag(self, position: int) -> Tag:
        return self.tags[position] if 0 <= position < len(self.keys) else "break"

    def clause(self, position: int) -> range:
        start = end = position
        while self.tag(start - 1) != "break":
            start -= 1
        while self.tag(end + 1) != "break":
            end += 1
        return range(start, end + 1)

    def span(self, positions: Positions | range) -> tuple[int, int]:
        """In the caller's string, where the words may stand in another order."""
        return min(self.words[at].start for at in positions), max(self.words[at].end for at in positions)

    def english(self, first: int, last: int) -> str:
        words = self.words[first : last + 1]
        # A contraction is several roots of one word.
        kept = (word for at, word in enumerate(words) if not at or word is not words[at - 1])
        return " ".join(word.lower if word.respelled else word.text for word in kept)


class SentenceReader:
    def __init__(self, rules: RuleSet) -> None:
        members: dict[str, list[str]] = {}
        longer = []
        for name, phrases in rules.classes.items():
            for phrase in phrases:
                if len(phrase.slots) > 1:
                    longer.append((phrase, name))
                else:
                    for key in phrase.slots[0].keys:
                        members.setdefault(key, []).append(name)
        self.roots = Roots(members)
        self.class_phrases = PhraseIndex((phrase, self.roots.with_classes([name])) for phrase, name in longer)
        self._contractions = rules.contractions
        self._pair_starts = {key.split()[0] for key in self._contractions if " " in key}
        self.expand = Memo(self._expand, 5_000).__getitem__

    def read(self, english: Sequence[Word]) -> Sentence:
        words, roots, wide = [], [], []
        for word, root in self._roots(english):
            words.append(word)
            roots.append(root)
            others = [self.roots.of(sense.lower()).keys for sense in word.other_senses if " " not in sense]
            wide.append(root.keys.union(*others) if others else root.keys)
        sentence = Sentence(words, roots, wide)
        for _, classes, positions in list(self.class_phrases.search(sentence, wide=False)):
            sentence.present |= classes
            sentence.class_ends.update({(positions[0], key): positions[-1] + 1 for key in classes})
            for at in positions:
                for key in classes - sentence.keys[at]:
                    sentence.class_ends.setdefault((at, key), 0)
                sentence.keys[at] |= classes
                sentence.wide[at] |= classes
        return sentence

    def _roots(self, english: Sequence[Word]) -> Iterator[tuple[Word, Root]]:
        pictures, previous = [], _PAUSE
        for at, word in enumerate(english):
            if word.origin == "transliterated" or word.pos == "name":
                roots: Sequence[Root] = (self.roots.name(word.lower, literal=word.origin != "transliterated"),)
            elif word.origin != "symbol":
                # "ur getting" is a contraction, though "ur" alone is "your".
                pair = (
                    at + 1 < len(english)
                    and word.lower in self._pair_starts
                    and f"{word.lower} {english[at + 1].lower}"
                )
                roots = self.expand(pair if pair and pair in self._contractions else word.lower)
                # "ill" is "I will" only where a clause starts.
                if len(roots) > 1 and "<also_a_word>" in (whole := self.roots.of(word.lower)).keys:
                    roots = (
                        roots if not previous.keys.isdisjoint((BREAK, "<and>", "<filler>", "<person>")) else (whole,)
                    )
            elif word.pos == "number":
                roots = (self.roots.number._replace(keys=self.roots.number.keys | {word.lower}),)
            elif word.pos == "link":
                roots = (self.roots.name("", literal=False),) if word.text.startswith("@") else ()
            elif _is_pause(english, at):
                roots = (_PAUSE,)
            else:
                roots = ()
                if not word.lower.isascii() or word.lower in "$%":
                    pictures.append(word)
            for previous in roots:
                yield word, previous
        # Emoji and signs can be evidence of the subject, but must not stand between a verb and its object.
        for word in pictures:
            yield word, Root(word.lower, word.lower, self.roots.with_classes([word.lower[0], BREAK]), "")

    def _expand(self, word: str) -> tuple[Root, ...]:
        if word in self._contractions:
            return tuple(map(self.roots.of, self._contractions[word].split()))
        stem, apostrophe, ending = word.partition("'")
        if apostrophe and stem and (expansion := self._contractions.get(f"'{ending}")):
            return self.roots.of(stem), self.roots.of(expansion)
        if _drops_g(word.rstrip("'")):
            return (self.roots.of(word.rstrip("'") + "g"),)
        return tuple(map(self.roots.of, word.split("-") if "-" in word.strip("-") else (word,)))


def _drops_g(word: str) -> bool:
    """As in "snatchin"."""
    return word.endswith("in") and not vocabulary().info(word) and bool(vocabulary().bases(word + "g"))


def _is_pause(english: Sequence[Word], at: int) -> bool:
    mark = english[at]
    if mark.lower == "#":
        # A hashtag of several words is a clause of its own.
        return at + 2 < len(english) and english[at + 1].end == english[at + 2].start
    return mark.lower[0] in _PAUSES or (mark.lower == "-" and at > 0 and english[at - 1].end != mark.start)
