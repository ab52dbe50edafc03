"""Who does what to whom: the frame around one word of evidence."""

from dataclasses import dataclass, field

from mstd.rules.mentions import Mention, mention_after, mention_before
from mstd.rules.phrases import Positions
from mstd.rules.sentence import Sentence

_VERB_GROUP = ("aux", "adv", "not", "to", "verb", "adj")
_LONGEST_CHAIN = 4


@dataclass(slots=True)
class Frame:
    head: int
    is_verb: bool = False
    actor: Mention | None = None
    target: Mention | None = None
    sure_target: bool = False  # a direct object or a passive's subject, not a guess from a preposition
    subject: Mention | None = None  # of the outermost verb: "I" in "I want you to kill him"
    cues: set[str] = field(default_factory=set)  # the keys of the verb group: "<future>", "<wish>"
    negated: bool = False
    passive: bool = False
    past: bool = False
    commands: bool = False  # an imperative, or "let us"
    is_object: bool = False  # of a noun: it is the direct object of the verb that the cues describe

    @property
    def looks_ahead(self) -> bool:
        return self.commands or not self.cues.isdisjoint(("<future>", "<wish>", "<duty>", "<resolve>"))


def frame_of(sentence: Sentence, positions: Positions) -> Frame:
    verbs = [at for at in positions if sentence.tags[at] == "verb"]
    if verbs:
        return _verb_frame(sentence, verbs[0], positions)
    nouns = [at for at in positions if sentence.tags[at] in ("noun", "adj")]
    # The head of "bomb threat at school" ends its first run of nouns.
    head = next((at for at in nouns if at + 1 not in nouns), positions[-1])
    return _noun_frame(sentence, head, positions)


def _verb_frame(sentence: Sentence, verb: int, positions: Positions) -> Frame:
    frame = Frame(verb, is_verb=True)
    if caused := _causative(sentence, verb):
        frame.actor, frame.target, frame.sure_target = _read_verb_group(sentence, caused.first - 1, frame), caused, True
        return frame
    doer = _read_verb_group(sentence, verb, frame)
    # The object stands in the phrase's gap ("blow it up") or after it.
    after = next(at for at in range(verb + 1, positions[-1] + 2) if at not in positions)
    direct = mention_after(sentence, after)
    if direct and "<when>" in direct.keys and "<person>" not in direct.keys and sentence.translated:
        direct = mention_after(sentence, direct.last + 1)
    frame.passive = sentence.roots[verb].form == "past" and _is_passive(sentence, verb, direct, after)
    if frame.passive:
        frame.actor, frame.target = _introduced_by(sentence, after, "<agent>"), doer
        frame.sure_target = doer is not None
    else:
        frame.actor, frame.sure_target = doer, direct is not None
        frame.target = direct or _introduced_by(sentence, after, "<aiming>", reach=1)
    if not frame.target and positions[-1] > verb and sentence.has(positions[-1], "<pronoun>"):
        frame.target = mention_before(sentence, positions[-1])
    return frame


def _causative(sentence: Sentence, verb: int) -> Mention | None:
    """The "him" of "I will have him killed" and "I want him killed"."""
    target = mention_before(sentence, verb - 1) if sentence.roots[verb].form == "past" else None
    if target is None:
        return None
    causes = sentence.tag(target.first - 2) in ("aux", "to") and sentence.has(target.first - 1, "<causing>")
    return target if causes or sentence.has(target.first - 1, "<wanting>") else None


def _is_passive(sentence: Sentence, verb: int, direct: Mention | None, after: int) -> bool:
    before = verb - 1
    while sentence.tag(before) in ("adv", "not") or (
        sentence.tag(before) == "and" and sentence.tag(before - 1) == "verb"
    ):
        before -= 2 if sentence.tag(before) == "and" else 1
    if sentence.has(before, "<passive>"):
        return True
    # A headline drops the "is": "Man killed in raid".
    has_object = direct is not None and direct.keys.isdisjoint(("<when>", "dead"))
    active = sentence.tag(before) in ("pron", "aux") or sentence.has(after, "at")
    return not (has_object or active or sentence.translated)


def _noun_frame(sentence: Sentence, noun: int, positions: Positions) -> Frame:
    frame = Frame(noun)
    own = mention_before(sentence, noun)
    first = min(positions[0], own.first if own else noun)
    frame.target = _introduced_by(sentence, positions[-1] + 1, "<aiming>", reach=1)
    if not frame.target and first < positions[0] and sentence.tag(positions[0] - 1) == "noun":
        frame.target = mention_before(sentence, positions[0] - 1)
    clause = sentence.clause(noun)
    verbs = [at for at in clause if sentence.tags[at] in ("verb", "aux") and not positions[0] <= at <= positions[-1]]
    earlier = [at for at in verbs if at < first]
    if earlier:
        frame.actor = _read_verb_group(sentence, earlier[-1], frame)
        frame.cues |= sentence.keys[earlier[-1]]
        if sentence.roots[earlier[-1]].form == "past" and sentence.has(earlier[-1] - 1, "<passive>"):
            frame.actor, frame.target = None, frame.actor
        between = [sentence.tags[at] for at in range(earlier[-1] + 1, first + 1)]
        # "No bribe was taken" denies it; "no permit without a bribe" does not.
        frame.is_object = {"prep", "and", "who"}.isdisjoint(between) and sentence.tag(noun + 1) != "noun"
        frame.negated = (frame.negated or "not" in between) and frame.is_object
    elif verbs:
        last = verbs[0]
        while sentence.tag(last + 1) in ("aux", "not", "adv", "verb") and sentence.tag(last) != "verb":
            last += 1
        _read_verb_group(sentence, last, frame)
        frame.subject, frame.negated, frame.commands = own, False, False
    if own:
        frame.negated |= "<none>" in own.owner or sentence.tag(first - 1) == "not"
    return frame


def _introduced_by(sentence: Sentence, start: int, preposition: str, reach: int = 8) -> Mention | None:
    for at in range(start, start + reach):
        if sentence.tag(at) == "break":
            break
        if sentence.has(at, preposition):
            return mention_after(sentence, at + 1)
    return None


def _read_verb_group(sentence: Sentence, verb: int, frame: Frame, depth: int = 0) -> Mention | None:
    """Walks left from a verb, noting tense, mood and negation in the frame. Returns the verb's own subject."""
    at, outermost, finite = verb - 1, verb, sentence.tags[verb] == "aux"
    while sentence.tag(at) in _VERB_GROUP or _is_aside(sentence, at):
        if sentence.tag(at) == "adj" and sentence.tag(at + 1) not in ("to", "prep"):
            break
        frame.cues |= sentence.keys[at]
        frame.negated |= sentence.tags[at] == "not" or "<refraining>" in sentence.keys[at]
        if sentence.tags[at] in ("verb", "aux", "to"):
            outermost, finite = at, sentence.tags[at] == "aux"
        at -= 1
    root = sentence.roots[outermost]
    perfect = "have" in root.keys and outermost < verb and sentence.roots[verb].form == "past"
    frame.past = "<past>" in root.keys or perfect or (root.form == "past" and not finite)
    bare = root.form == "base" and root.word != "to" and (not finite or root.word == "do")
    dependent = root.word == "to" or (root.form == "ing" and not finite)

    mention = mention_before(sentence, at - (sentence.tag(at) == "who"))
    if mention is None:
        earlier = _earlier_verb(sentence, at) if sentence.tag(at) == "and" and depth < _LONGEST_CHAIN else None
        if earlier is None:
            frame.commands = bare and sentence.tag(at) in ("break", "and")
            return None
        return _inherit(sentence, earlier, frame, depth, shares_mood=not finite, shares_denial=sentence.has(at, "<or>"))
    before = mention.first - 1
    frame.negated |= not mention.keys.union(mention.owner).isdisjoint(("<nobody>", "<none>"))
    if sentence.has(before, "let") and mention.is_writer:
        frame.commands = "us" in mention.keys
        frame.cues.add("let")
    elif dependent and depth < _LONGEST_CHAIN and (outer := _earlier_verb(sentence, before + 1, within=4)) is not None:
        frame.cues |= mention.keys | sentence.keys[outer]
        outer_subject = _read_verb_group(sentence, outer, frame, depth + 1)
        if sentence.roots[outer].form == "past" and sentence.has(outer - 1, "<passive>"):
            # "I was offered money to lose" is someone else's plan.
            frame.subject = None
            frame.cues.add("<witnessing>")
            return None
        if "<person>" in mention.keys and outer == before:
            return mention
        return None if outer_subject and "it" in outer_subject.keys else outer_subject
    elif "it" in mention.keys and (bare or frame.cues >= {"be", "to"}):
        # The "it" of "it is best to kill" does nothing, and that of "finish it kill him" is an object.
        frame.commands = bare
        return None
    elif bare and "<vocative>" in mention.keys and sentence.tag(before) == "break" and not mention.owner:
        frame.commands = True
        return None
    while sentence.tag(before) == "prep" and not sentence.has(before + 1, "<number>"):
        # "Men on a motorcycle shot him": the subject is the phrase that the others hang from.
        mention = mention_before(sentence, before - 1) or (mention if before < 1 or not sentence.translated else None)
        if mention is None or mention.first > before:
            break
        before = mention.first - 1
    if sentence.has(before, "and") and sentence.has(before - 1, "<writer>") and sentence.tag(before - 2) == "break":
        mention = mention_before(sentence, before - 1)
    frame.subject = mention
    return mention


def _is_aside(sentence: Sentence, at: int) -> bool:
    """What may stand inside a verb group: "will all be", "thinking of killing"."""
    if sentence.tag(at) == "prep":
        return sentence.tag(at + 1) == "to" or (sentence.tag(at + 1) == "verb" and sentence.roots[at + 1].form == "ing")
    return sentence.has(at, "<quantity>") and sentence.tag(at - 1) == "aux"


def _earlier_verb(sentence: Sentence, before: int, within: int = 12) -> int | None:
    for at in range(before - 1, max(-1, before - 1 - within), -1):
        if sentence.tags[at] in ("verb", "aux"):
            return at
        if sentence.tags[at] == "break" and at < before - 1:
            break
    return None


def _inherit(
    sentence: Sentence, verb: int, frame: Frame, depth: int, *, shares_mood: bool, shares_denial: bool
) -> Mention | None:
    """The verb after "and" has the subject of the one before it."""
    earlier = Frame(verb)
    subject = _read_verb_group(sentence, verb, earlier, depth + 1)
    frame.subject = earlier.subject
    frame.negated |= earlier.negated and shares_denial
    if shares_mood:
        frame.cues |= earlier.cues
        frame.commands = earlier.commands and not frame.past
        frame.past |= earlier.past
    return subject
