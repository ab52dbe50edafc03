"""The words that a verb's pattern predicts: اختطاف and مختطف from اختطف."""

from collections.abc import Iterator

from mstd.languages.arabic.stems import Stem
from mstd.languages.lexicon import Entry


def verbal_nouns(past: str) -> list[str]:
    """The likely names of the verb's action. Unvowelled forms I and II look alike, so both are given."""
    size, weak = len(past), past[-1] in "اي"
    if size < 3:
        return [past]
    if size == 3:
        if past[1] == "ا":
            return []
        return (
            ["ت" + past[:2] + "يه", past]
            if weak
            else [past, "ت" + past[:2] + "ي" + past[2], past + "ه", past[:2] + "و" + past[2]]
        )
    if past[0] == "ا":
        if past[-2] == "ا":
            return [past[:-2] + "ي" + past[-2:], past + "ه"] if size == 5 else [past + "ه"]
        return [past[:-1] + "اء" if weak else past[:-1] + "ا" + past[-1]]
    if past[0] == "ت":
        return [past]
    if weak:
        return ["م" + past[:-1] + "اه"]
    return ["م" + past + "ه"] if past[1] == "ا" else [past + "ه"]


def derived_stems(verb: Entry) -> Iterator[Stem]:
    """They stand in for the nouns, adjectives and passives that the dictionary lacks, and lose to those that it has."""
    past = verb.lemma
    if " " in past:
        return
    if len(past) == 3 and "ا" not in past and past[2] != "ي":
        yield past, "action"
        yield past[0] + "ا" + past[1:], "doer"
        yield "م" + past[:2] + "و" + past[2], "done"
        yield "مت" + past, "spoken_done"
        yield "ات" + past, "spoken_passive"
        yield "ان" + past, "spoken_passive"
        yield "ت" + past, "spoken_passive_present"
        yield "ن" + past, "spoken_passive_present"
    elif len(past) > 3:
        action = verbal_nouns(past)[0]
        yield (action[:-1], "action_feminine") if action[-1] == "ه" else (action, "action")
        yield "م" + past.removeprefix("ا"), "doer"
        if past[0] == "ت":  # the dialects put a vowel before forms V and VI: اتغدينا
            yield "ا" + past, "spoken_past"
    elif len(past) == 3 and past[0] != "ا":
        yield past[0] + ("اي" + past[2] if past[1] == "ا" else "ا" + past[1] + "ي"), "doer"  # شايل, ناسي
