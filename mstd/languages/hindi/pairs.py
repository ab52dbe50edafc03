"""The words that `verbs` may make one entry of while it parses, though they are not spelt as that entry is."""

from collections.abc import Iterator

from mstd.languages.hindi.classes import GIVE, GO
from mstd.languages.hindi.endings import INFINITIVE
from mstd.languages.hindi.verbs import Compounds
from mstd.languages.lexicon import Entry

_FORCEFUL = "डालना"


def verb_pairs(compounds: Compounds) -> Iterator[tuple[tuple[str, ...], Entry]]:
    for (first, verb), entry in compounds.items():
        yield (verb, *first.split()), entry  # मार दी गोली
        yield (first + INFINITIVE, verb), entry  # मार ही दूँगा
        if verb == GIVE:
            yield (first + INFINITIVE, _FORCEFUL), entry
        elif verb == GO and first.endswith("ा"):
            yield (first[:-1] + INFINITIVE, GO), entry  # मारे गए
