"""The stems of a dictionary entry. A stem's kind names the endings that it takes in inflections.toml."""

from collections.abc import Iterator

from mstd.languages.arabic.word_lists import word_lists
from mstd.languages.lexicon import Entry

Stem = tuple[str, str]  # its letters and its kind

_KINDS = {"det": "quantifier", "adp": "preposition", "conj": "closed", "part": "closed", "aux": "closed"}


def stems_of(entry: Entry) -> Iterator[Stem]:
    """The stems of each spelling that is one word."""
    pos, features = entry.pos, entry.features
    for spelling in (entry.lemma, *entry.forms("also")) if "also" in features else (entry.lemma,):
        if " " in spelling or not spelling:
            continue
        if pos == "verb":
            yield from _verb_stems(entry, spelling)
            continue
        if pos == "noun":
            yield _noun_stem(spelling, features.get("gender", ""))
        elif pos == "adj":
            yield spelling, "participle" if features.get("role") == "participle" else "adjective"
        elif pos == "name":
            yield from _name_stems(spelling)
        elif pos == "num":
            yield spelling, "noun"
        else:
            yield spelling, _closed_kind(entry) if len(spelling) > 1 or spelling == entry.lemma else "closed"
        if spelling.startswith("ال") and len(spelling) > 3:
            yield spelling[2 if spelling[2] == "ل" else 1 :], "article"
        elif len(spelling) > 3 and spelling[-1] == "ي" and pos in ("noun", "adj"):
            yield spelling[:-1], "defective"
    if features and pos != "verb":
        yield from _listed_stems(entry)


def _noun_stem(lemma: str, gender: str) -> Stem:
    lists = word_lists()
    if lemma in lists.kin:
        return lemma, "kin"
    if lemma[-1] == "ه" and gender != "m" and lemma not in lists.masculine:
        return lemma[:-1], "feminine"
    return (lemma[:-1], "noun_hamza") if lemma.endswith("اء") else (lemma, "noun")


def _name_stems(name: str) -> Iterator[Stem]:
    yield name, "name"
    # The adjective drops the article and the last vowel: ليبي from ليبيا.
    place = name.removeprefix("ال").removesuffix("ا").removesuffix("ه").removesuffix("ي")
    if place != name and len(place) > 2:
        yield place, "place"


def _closed_kind(entry: Entry) -> str:
    if entry.features.get("role") == "demonstrative":
        return "word"
    attached = entry.features.get("class")
    return {"subject": "subject", "suffixed": "subject_bound"}.get(attached or "") or _KINDS.get(entry.pos, "word")


def _listed_stems(entry: Entry) -> Iterator[Stem]:
    for plural in entry.forms("plural"):
        if entry.pos not in ("noun", "adj", "num"):
            yield plural, "closed_plural"
        elif plural.endswith("اء"):
            yield plural[:-1], "plural_hamza"
        elif plural.endswith("ه") and plural not in word_lists().masculine:
            yield plural[:-1], "plural_feminine"
        else:
            yield plural, "plural"
    for feminine in entry.forms("feminine"):
        yield feminine, "adjective_feminine"
    governs = entry.pos == "adp" or entry.features.get("class") == "governing"
    for bound in entry.forms("stems"):
        yield bound, "preposition_bound" if governs else "subject_bound"


def _verb_stems(entry: Entry, past: str) -> Iterator[Stem]:
    listed = [form[1:] for form in entry.forms("imperfect") if len(form) > 1]
    presents = listed if listed and (past == entry.lemma or past[:-1] == entry.lemma[:-1]) else [_guess_present(past)]
    for short in entry.forms("past"):
        yield short, "past_short"
    if entry.features.get("class") == "perfect":  # ليس has no other tense
        yield past, "past_long"
        return
    yield from _past_stems(past, presents[0])
    for present in presents:
        yield from _present_stems(past, present)
    for command in entry.forms("imperative"):
        yield command, "command"


def _guess_present(past: str) -> str:
    """Right for sound verbs and most derived ones; any other needs `imperfect=`."""
    return past[1:] if len(past) > 3 and past[0] == "ا" else past


def _past_stems(past: str, present: str) -> Iterator[Stem]:
    if len(past) > 2 and past[-1] in "اي":
        yield past[:-1], "past_y" if past[-1] == "ي" else "past_a"
    elif len(past) > 2 and past[-2] == "ا":
        # A hollow verb loses its vowel before a consonant (قلت), but سأل only looks like one.
        yield past, "past" if len(past) == 3 and present == past else "past_long"
        yield past[:-2] + past[-1], "past_short"
        yield past[:-2] + "ي" + past[-1], "past_passive"
        if len(past) == 3:
            yield present, "past_spoken"  # chat writes the short vowel out: شوفتك
    else:
        yield past, "past"
        if _is_doubled(past, present):
            yield past, "past_doubled"
            yield past + past[-1], "past_short"
        elif len(past) > 3 and past[1] == "ا" and past[0] not in "او":
            yield past[0] + "و" + past[2:], "past_passive"
        elif past[-1] in "تن":  # the ending's consonant merges with it: سكتّ, سجنّا
            yield past[:-1], "past_merged_t" if past[-1] == "ت" else "past_merged_n"


def _is_doubled(past: str, present: str) -> bool:
    """حبّ, أعدّ, احتلّ and استعدّ are each a letter shorter than their pattern."""
    if len(past) == 2 or past[0] != "ا":
        return len(past) == 2
    return len(present) == 2 or (len(past) == 4 and past[2] == "ت") or (len(past) == 5 and past.startswith("است"))


def _present_stems(past: str, present: str) -> Iterator[Stem]:
    derived = past[0] == "ا" and present[0] != "ا"
    ending = ""
    if len(present) > 1 and present[-1] in "يو" and past[-1] in "اي":
        present, ending = present[:-1], "_y" if present[-1] == "ي" else "_w"
    elif len(past) > 2 and past[-2] == "ا" and len(present) > 2 and present[-2] in "اوي":
        short = present[:-2] + present[-1]
        yield short, "present_short"
        yield "ا" + short if derived else short, "command_short"
        if present[-2] != "ا":
            yield present[:-2] + "ا" + present[-1], "present_passive"
    yield present, "present" + ending
    if present[0] == "ا":
        yield present, "present_hamza"
        return
    # Without vowels, اقتل (form I) and سلّم (form II) have the same imperfect, so both commands are offered.
    triliteral = len(present) + bool(ending) == 3 and (ending or present[1] not in "اوي")
    if derived or triliteral:
        yield "ا" + present, "command" + ending
    if not derived and len(present) > 1:
        yield present, "command" + ending
