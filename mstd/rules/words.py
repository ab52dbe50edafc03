"""The words that the strong rules name, themselves or through a class."""

from collections.abc import Iterable

from mstd.languages.english.vocabulary import vocabulary
from mstd.rules.model import RuleSet
from mstd.rules.phrases import Phrase

# No guess is made at who someone is.
_NEVER_EVIDENCE = frozenset({"<people>", "<first_name>"})


def strong_words(rules: RuleSet) -> tuple[set[str], set[str]]:
    """Those that are strong evidence alone, and those that are part of a phrase or a pattern."""
    strong = [rule for rule in rules.rules if rule.strength != "context"]
    whole = [phrase for rule in strong if not rule.has_parts for phrase in rule.phrases]
    every = [phrase for rule in strong for phrase in rule.phrases]
    every += [phrase for rule in strong for part in (*rule.other_parts, *rule.themes) for phrase, _ in part]
    parts = _words(every, rules, single=False)
    function_words = {word for word in parts if (info := vocabulary().info(word)) and info.pos == "f"}
    return _words(whole, rules, single=True), parts - function_words


def _words(phrases: Iterable[Phrase], rules: RuleSet, single: bool) -> set[str]:
    keys, waiting = set(_NEVER_EVIDENCE), list(phrases)
    while waiting:
        slots = waiting.pop().slots
        for slot in slots if len(slots) == 1 or not single else ():
            for key in slot.keys - keys:
                keys.add(key)
                waiting += rules.classes.get(key, ())
    return {key for key in keys if not key.startswith("<")}
