"""The measure of Fatima and Ali's paper: whether a text holds any word of its table."""

import json
from collections import defaultdict
from functools import cache

from mstd.languages.english.vocabulary import vocabulary
from mstd.memo import Memo
from mstd.resources import data_folder, read_text
from mstd.text.tokens import tokenise

_forms: Memo[str, tuple[str, ...]] = Memo(lambda word: (word, *vocabulary().lemmas(word)))


def has_paper_word(text: str) -> bool:
    """Whole words count, in any inflection, as the paper maps words to their roots."""
    entries = _entries_by_first_word()
    forms = [_forms[token.word] for token in tokenise(text)] + [()]
    return any(
        all(word in forms[at + step] for step, word in enumerate(entry))
        for at, found in enumerate(forms)
        for form in found
        for entry in entries.get(form, ())
    )


@cache
def _entries_by_first_word() -> dict[str, set[tuple[str, ...]]]:
    entries = defaultdict(set)
    for listed in json.loads(read_text(data_folder("domain_rules") / "paper" / "words.json")).values():
        for entry in listed:
            words = tuple(token.word for token in tokenise(entry))
            entries[words[0]].add(words)
    return dict(entries)
