"""Finds a language's multi-word entries in a sentence."""

from collections.abc import Iterator, Mapping, Sequence

from mstd.languages.english.inflection import PRONOUNS
from mstd.languages.grammar import PLAIN, Grammar, Reading, Unit
from mstd.languages.lexicon import CLOSED_CLASSES, Entry
from mstd.languages.registry import PROFILES, Languages

# The keys under which a word can stand in an entry, each with the readings that lead to it.
Parts = Mapping[str, Sequence[Reading]]

NO_PARTS: Parts = {}
ARTICLE = "ال"
_VERBAL = ("verb", "aux")
_INSIDE_HEAD_LAST = frozenset({"part", "adv", "pron"})  # मार नहीं डालूँगा
_INSIDE_HEAD_FIRST = frozenset({"noun", "name", "adj", "num", "pron", "det", "unknown"})  # أطلق مسلحون النار
_LONGEST_GAP = 3


class _Node:
    __slots__ = ("entries", "following")

    def __init__(self) -> None:
        self.following: dict[str, _Node] = {}
        self.entries: tuple[Entry, ...] = ()


class MultiwordEntries:
    def __init__(self, code: str, entries: Sequence[Entry]) -> None:
        self._head_last = PROFILES[code].head_last
        keyed = [(tuple(map(_key, words)), entry) for words, entry in _of_several_words(entries)]
        self._keys = {key for keys, _ in keyed for key in keys}
        self._root = _Node()
        for keys, entry in keyed:
            node = self._root
            for key in keys:
                node = node.following.get(key) or node.following.setdefault(key, _Node())
            node.entries += (entry,)
        self._stand_ins = Languages.build(code, self._missing_words(entries, keyed))

    def _missing_words(
        self, entries: Sequence[Entry], keyed: Sequence[tuple[tuple[str, ...], Entry]]
    ) -> Iterator[Entry]:
        """Made-up entries for words that occur only inside longer ones, so that they too inflect and are romanised."""
        known = {(lemma, pos in _VERBAL) for lemma, pos, _, _ in entries if lemma in self._keys}
        for keys, entry in keyed:
            head = len(keys) - 1 if self._head_last else 0
            for index, key in enumerate(keys):
                verbal = index == head and entry.pos == "verb"
                if (key, verbal) not in known:
                    known.add((key, verbal))
                    inflects = index == head and entry.pos == "noun"
                    pos = "verb" if verbal else "noun" if inflects or not self._head_last else "adv"
                    yield Entry(key, pos, (key,))

    def parts(self, word: str, readings: Sequence[Reading], romanised: bool) -> Parts:
        stand_ins = self._stand_ins.analyse_romanised(word) if romanised else self._stand_ins.analyse(word)
        parts = self.parts_of([*readings, *stand_ins])
        if (key := _key(word)) in self._keys:
            parts.setdefault(key, []).append(Reading(Entry(key, "phrase", (key,))))
        return parts or NO_PARTS

    def parts_of(self, readings: Sequence[Reading]) -> dict[str, list[Reading]]:
        parts: dict[str, list[Reading]] = {}
        for reading in readings:
            if (key := _key(reading.entry.lemma)) in self._keys:
                parts.setdefault(key, []).append(reading)
        return parts

    def merge(self, units: list[Unit], parts: Sequence[Parts]) -> list[Unit]:
        """Makes one unit of each entry's words. What stood between them goes to the side where a parser expects it."""
        merged: list[Unit] = []
        index = 0
        while index < len(units):
            found = self._longest(units, parts, index) if parts[index] and self._may_start(parts, index) else None
            if found is None:
                merged.append(units[index])
                index += 1
                continue
            places, readings = found
            first, last = units[index], units[places[-1]]
            respelled = any(units[place].respelled for place in places)
            unit = Unit(first.token, readings, *readings[0], first.start, last.end, respelled)
            between = [units[place] for place in range(index, places[-1]) if place not in places]
            merged += [*between, unit] if self._head_last else [unit, *between]
            index = places[-1] + 1
        return merged

    def _may_start(self, parts: Sequence[Parts], index: int) -> bool:
        """A quick test that spares most words the search: an entry's second word is near."""
        for key in parts[index]:
            if node := self._root.following.get(key):
                for near in parts[index + 1 : index + _LONGEST_GAP + 2]:
                    if near and not node.following.keys().isdisjoint(near):
                        return True
        return False

    def _longest(
        self, units: list[Unit], parts: Sequence[Parts], start: int
    ) -> tuple[tuple[int, ...], list[Reading]] | None:
        best: tuple[int, ...] = ()
        readings: list[Reading] = []
        for places, keys, node in self._walk(units, parts, self._root, (), (), start):
            words = [parts[place][key] for place, key in zip(places, keys, strict=True)]
            has_gap = places[-1] - start >= len(places)
            found = [
                Reading(entry, grammar)
                for entry in node.entries
                if entry.pos == "verb" or not has_gap
                for grammar in self._grammars(entry, words)
            ]
            if found and places == best:
                readings += found
            elif found and (not best or (len(places), -places[-1]) > (len(best), -best[-1])):
                best, readings = places, found
        if not best:
            return None
        return best, sorted(readings, key=lambda reading: "rare" in reading.entry.features)

    def _walk(
        self,
        units: list[Unit],
        parts: Sequence[Parts],
        node: _Node,
        places: tuple[int, ...],
        keys: tuple[str, ...],
        index: int,
    ) -> Iterator[tuple[tuple[int, ...], tuple[str, ...], _Node]]:
        """Every way on from a node that ends in an entry: the words' places, their keys, and the last node."""
        for place in range(index, min(index + _LONGEST_GAP + 1, len(units))):
            for key in parts[place]:
                if child := node.following.get(key):
                    if child.entries:
                        yield (*places, place), (*keys, key), child
                    if child.following:
                        yield from self._walk(units, parts, child, (*places, place), (*keys, key), place + 1)
            if not places or not self._may_stand_inside(units[place], len(places)):
                break

    def _may_stand_inside(self, unit: Unit, words_before: int) -> bool:
        if self._head_last:
            return unit.entry.pos in _INSIDE_HEAD_LAST
        attached = unit.grammar.preposition or unit.grammar.conjunction
        return words_before == 1 and unit.entry.pos in _INSIDE_HEAD_FIRST and not attached

    def _grammars(self, entry: Entry, words: list[Sequence[Reading]]) -> list[Grammar]:
        """What the inflecting word says of the whole entry; nothing if the words cannot be this entry."""
        head, others = (words[-1], words[:-1]) if self._head_last else (words[0], words[1:])
        bare = [[r.grammar for r in word if not (r.grammar.preposition or r.grammar.conjunction)] for word in others]
        if not all(bare):
            return []
        fitting = [r.grammar for r in head if (r.entry.pos in _VERBAL) == (entry.pos == "verb")]
        fitting = list(dict.fromkeys(fitting))
        if self._head_last:
            return fitting
        if entry.pos in CLOSED_CLASSES or others[0][0].entry.pos == "adp":
            # A pronoun on the first word completes it: اطعنك على طول is "stab you at once", not طعن على "appeal".
            fitting = [grammar for grammar in fitting if not (grammar.object or grammar.possessor)]
        return [_with_clitics(grammar, bare[-1][0], entry) for grammar in fitting]


def _with_clitics(grammar: Grammar, last: Grammar, entry: Entry) -> Grammar:
    """Arabic hangs the article and pronouns on an entry's last word: in "take your soul", "you" are the object."""
    if last == PLAIN:
        return grammar
    if entry.pos == "noun":
        return grammar._replace(definite=grammar.definite or last.definite, possessor=last.possessor)
    if entry.pos == "conj":
        return last._replace(conjunction=grammar.conjunction)
    return grammar._replace(object=last.object or _as_object(last.possessor) or grammar.object)


def _as_object(possessor: str) -> str:
    return PRONOUNS[possessor].object if possessor in PRONOUNS else ""


def _of_several_words(entries: Sequence[Entry]) -> Iterator[tuple[list[str], Entry]]:
    """The words of each such spelling, with its entry."""
    for entry in entries:
        lemma, _, _, features = entry
        if not (" " in lemma or "-" in lemma or "also" in features or "plural" in features):
            continue
        spellings = [lemma]
        for feature in ("also", "plural"):
            if feature in features and _is_several_words(features[feature]):
                spellings += entry.forms(feature)
        for spelling in spellings:
            if _is_several_words(spelling):
                yield spelling.replace("-", " ").split(), entry


def _is_several_words(spelling: str) -> bool:
    return " " in spelling or "-" in spelling[1:-1]


def _key(word: str) -> str:
    return word[2:] if word.startswith(ARTICLE) and len(word) > 3 and word != "الله" else word
