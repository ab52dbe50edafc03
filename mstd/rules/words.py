"""The words that the strong rules name, themselves or through a class."""

from mstd.languages.english.vocabulary import vocabulary
from mstd.rules.model import Rule, RuleSet
from mstd.rules.phrases import Phrase

# No guess is made at who someone is.
_NEVER_EVIDENCE = frozenset({"<people>", "<first_name>"})


def strong_alone(rules: RuleSet) -> set[str]:
    """Those that are strong evidence by themselves."""
    whole = [phrase for rule in _strong(rules) if not rule.has_parts for phrase in rule.phrases]
    return _words(whole, rules, single=True)


def strong_with_others(rules: RuleSet) -> set[str]:
    """Those that are part of a phrase or a pattern, less the function words."""
    every = [phrase for rule in _strong(rules) for phrase in rule.phrases]
    every += [phrase for rule in _strong(rules) for part in (*rule.other_parts, *rule.themes) for phrase, _ in part]
    info_of = vocabulary().info
    return {word for word in _words(every, rules, single=False) if not (info := info_of(word)) or info.pos != "f"}


def _strong(rules: RuleSet) -> list[Rule]:
    return [rule for rule in rules.rules if rule.strength != "context"]


def _words(phrases: list[Phrase], rules: RuleSet, single: bool) -> set[str]:
    keys = set(_NEVER_EVIDENCE)
    while phrases:
        slots = [slot.keys for _, slots, _ in phrases if len(slots) == 1 or not single for slot in slots]
        new = set().union(*slots) - keys
        keys |= new
        phrases = [phrase for key in rules.classes.keys() & new for phrase in rules.classes[key]]
    return {key for key in keys if key[0] != "<"}
