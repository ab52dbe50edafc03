"""Parts of speech, from word classes and each word's neighbours."""

from collections.abc import Sequence
from typing import Literal

from mstd.ontology.roots import Root
from mstd.translation.words import Word

Tag = Literal["noun", "verb", "adj", "adv", "pron", "det", "prep", "aux", "to", "not", "and", "who", "break"]

# The first class that a word is in gives its tag.
_CLOSED: tuple[tuple[str, Tag], ...] = (
    ("<break>", "break"),
    ("<roughly>", "adv"),
    ("<and>", "and"),
    ("<negation>", "not"),
    ("<auxiliary>", "aux"),
    ("<determiner>", "det"),
    ("<pronoun>", "pron"),
    ("<relative_pronoun>", "who"),
    ("<preposition>", "prep"),
    ("<filler>", "adv"),
)
_CLOSED_CLASSES = frozenset(name for name, _ in _CLOSED)
_OPEN: dict[str, Tag] = {"n": "noun", "v": "verb", "a": "adj", "r": "adv", "f": "adv"}
_FROM_DICTIONARY = {"noun": "n", "name": "n", "verb": "v", "adj": "a", "adv": "r"}
_STARTS_OBJECT = frozenset({"<determiner>", "<object_pronoun>", "<number>"})
_AFTER_AUXILIARY = frozenset({"<auxiliary>", "<negation>", "<filler>", "<future>"})
_NO_WORD = Root("", "", frozenset({"<break>"}), "")


def tag_words(words: Sequence[Word], roots: Sequence[Root], keys: Sequence[frozenset[str]]) -> list[Tag]:
    tags: list[Tag] = []
    before: Tag = "break"
    previous = _NO_WORD
    for at, root in enumerate(roots):
        following = roots[at + 1] if at + 1 < len(roots) else _NO_WORD
        if _CLOSED_CLASSES.isdisjoint(keys[at]):
            tag = _given(words, roots, at) or _open(root, before, previous, following)
        else:
            tag = _closed(root, keys[at], before, following)
        tags.append(tag)
        if tag not in ("adv", "not"):
            before, previous = tag, root
    return tags


def _given(words: Sequence[Word], roots: Sequence[Root], at: int) -> Tag | None:
    """A dictionary's part of speech. In a verb of several words ("slit the throat") only the first is the verb."""
    word, root = words[at], roots[at]
    pos = _FROM_DICTIONARY.get(word.pos)
    if pos == "v" and at and words[at - 1][2:6] == word[2:6] and "<before_verb>" not in roots[at - 1].keys:
        return None if root.form == "past" else "noun" if "n" in root.pos else None
    return _OPEN[pos] if pos and pos in root.pos + "nv" else None


def _closed(root: Root, keys: frozenset[str], before: Tag, following: Root) -> Tag:
    tag = next(tag for name, tag in _CLOSED if name in keys)
    if root.word == "to":
        verbal = "v" in following.pos and following.form == "base" and "<person>" not in following.keys
        return "to" if verbal or not following.keys.isdisjoint(("<auxiliary>", "<filler>", "<negation>")) else "prep"
    if root.word == "'s" and following.keys & _AFTER_AUXILIARY and not _describes(following):
        return "aux"
    if root.word == "that" and before in ("noun", "verb") and not _describes(following):
        return "who" if before == "noun" else "pron" if "<break>" in following.keys else "break"
    if tag == "det" and "<pronoun>" in keys and not (_describes(following) or following.word == "of"):
        return "pron"
    if tag == "adv" and before in ("det", "adj") and _describes(following):
        return "adj"
    if root.word == "like" and before in ("pron", "aux") and following.word == "to":
        return "verb"
    return tag


def _describes(root: Root) -> bool:
    """Whether the word can follow a determiner: "her car", but not "her tonight"."""
    if "<determiner>" in root.keys and "<article>" not in root.keys:
        return True
    if root.word in ("next", "last"):
        return False
    return root.keys.isdisjoint(_CLOSED_CLASSES) and root.form != "past" and ("n" in root.pos or "a" in root.pos)


def _open(root: Root, before: Tag, previous: Root, following: Root) -> Tag:
    likeliest = _OPEN[root.pos[0]]
    others = root.pos.replace("v", "")
    if "v" not in root.pos:
        return "verb" if previous.word == "will" and before == "aux" and likeliest == "noun" else likeliest
    if before in ("det", "adj") and not (before == "adj" and root.form == "past"):
        return "noun" if "n" in others else "adj"
    takes_object = not _STARTS_OBJECT.isdisjoint(following.keys)
    # As in "pay the customs officer a bribe".
    is_object = likeliest == "noun" and (before == "verb" or (before == "noun" and "<person>" in root.keys))
    if not others or root.form == "past" or (takes_object and before != "prep" and not is_object):
        return "verb"
    if root.form == "ing":
        # In "in shooting death" and "Kidnapping suspect", a bare singular noun is no object.
        plural = following.word.endswith(("s", "men", "people", "children")) or "<name>" in following.keys
        plural = plural and following.pos[:1] != "v"
        verbal = takes_object or before in ("aux", "pron") or (before != "noun" and _describes(following) and plural)
        return "verb" if verbal or "n" not in others else "noun"
    if before in ("to", "who") or "<subject_pronoun>" in previous.keys or (previous.word == "us" and before == "pron"):
        return "verb"
    if before == "aux":
        return "verb" if "<modal>" in previous.keys and root.form == "base" else _OPEN[others[0]]
    if before in ("break", "and") and root.form == "base" and "<particle>" in following.keys:
        return "verb"
    if before in ("prep", "verb"):
        return _OPEN[others[0]]
    # A headline's verb stands between two nouns: "Gunmen attack bus".
    if before == "noun" and _describes(following) and (root.form == "s" or previous.word.endswith(("s", "men"))):
        return "verb"
    if before == "noun" and root.form == "base" and "n" in others and "<break>" in following.keys:
        return likeliest if previous.form != "base" else "noun"  # "the cricket match", but "the birds fly"
    return likeliest
