"""The facts of the dictionary entries that take several words."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from mstd.screening.inference import Facts
from mstd.screening.translated import TranslatedFacts
from mstd.translation.lookup import Lookup
from mstd.translation.multiword import LONGEST_GAP

Keys = tuple[str, ...]
TWO_IN_ONE = " "  # among the keys of two words that were written as one
_LONGEST_GAP_IN_PARSING = 12


class LongerEntries:
    """Files each entry under its rarest word, so that a message meets only the few that it could hold."""

    def __init__(self, lookup: Lookup, translated: TranslatedFacts) -> None:
        entries = [(keys, LONGEST_GAP, entry) for keys, entry in lookup.multiword.keyed]
        entries += [(keys, _LONGEST_GAP_IN_PARSING, entry) for keys, entry in lookup.analyser.merges()]
        uses = Counter(key for keys, _, _ in entries for key in keys)
        self.keys = frozenset(uses)
        self._filed: dict[str, list[tuple[Keys, int, Facts]]] = defaultdict(list)
        for keys, gap, entry in entries:
            if (facts := translated.of_senses(entry.senses)) & ~translated.always:
                self._filed[min(keys, key=lambda key: (uses[key], -len(key)))].append((keys, gap, facts))
        self._rarest = frozenset(self._filed)

    def facts(self, words: Sequence[Keys]) -> Facts:
        present = set().union(*words)
        found = 0
        for rarest in present & self._rarest:
            for keys, gap, facts in self._filed[rarest]:
                if present.issuperset(keys) and _stand_together(keys, gap, words):
                    found |= facts
        return found


def _stand_together(keys: Keys, gap: int, words: Sequence[Keys]) -> bool:
    places = {at for at, word in enumerate(words) if keys[0] in word}
    for key in keys[1:]:
        near = (
            at
            for last in places
            for at in range(last + (TWO_IN_ONE not in words[last]), min(last + gap + 2, len(words)))
        )
        places = {at for at in near if key in words[at]}
    return bool(places)
