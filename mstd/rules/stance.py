"""Whether the writer means the act or tells of it. In doubt it is a report, since only intent counts against anyone."""

from collections.abc import Sequence
from typing import NamedTuple

from mstd.results import Stance
from mstd.rules.events import Frame, frame_of
from mstd.rules.mentions import Mention
from mstd.rules.model import Rule
from mstd.rules.sentence import Sentence

LONGEST_PROPOSAL = 36  # words; in a longer sentence, a distant clause says nothing of this one
_URGING = frozenset({"<wish>", "<duty>"})
_OTHERS = frozenset({"his", "her", "their", "'s"})
_ONLOOKING = frozenset({"<witnessing>", "<opposing>"})


class Judgement(NamedTuple):
    stance: Stance
    reason: str
    sure: bool = True  # from the clause itself, not from what stands around it


def judge_stance(rule: Rule, frame: Frame, sentence: Sentence, nearby: Sequence[Sentence]) -> Judgement:
    if rule.stance == "report":
        return Judgement("report", "the wording of a report")
    if _is_quoted(frame, sentence) or any("<passing_on>" in keys for each in nearby for keys in each.keys):
        return Judgement("report", "someone else's words")
    if _looks_on(frame, sentence) and (_is_writer(frame.subject) or frame.subject is None or not rule.has_parts):
        return Judgement("report", "the writer sees or opposes it")
    by_writer = _is_writer(frame.actor) or (_is_writer(frame.subject) and frame.subject != frame.target)
    if by_writer and frame.past and sentence.has(sentence.clause(frame.head).start - 1, "<condition>"):
        return Judgement("report", "it was demanded of the writer")
    if by_writer and frame.is_verb and (frame.looks_ahead or not _pleads(nearby)):
        return Judgement("intent", "the writer is the actor")
    if _pleads(nearby):
        return Judgement("report", "a call for help")
    third_party = _is_third_party(frame.actor, sentence)
    if not by_writer and _harms_writer(frame) and (third_party or frame.past or not (rule.stance or rule.has_parts)):
        return Judgement("report", "the writer is the target")
    if reason := _intent_in_clause(frame, sentence, by_writer):
        return Judgement("intent", reason)
    if rule.stance == "intent" and not (frame.past and third_party):
        return Judgement("intent", "the wording of a threat, an offer or a demand")
    if _solicits(nearby):
        return Judgement("intent", "it stands in an offer", sure=False)
    # A pattern's first part often only sets the scene: "the owners are away".
    if third_party and not (rule.has_parts and not frame.past) and not _subject_is_guessed(frame, sentence):
        return Judgement("report", "a third party is the actor")
    if reason := _intent_around(rule, frame, sentence, nearby):
        return Judgement("intent", reason, sure=False)
    return Judgement("report", "told as past" if frame.past else "no sign that the writer means it", sure=False)


def _intent_in_clause(frame: Frame, sentence: Sentence, by_writer: bool) -> str:
    commits = frame.is_verb or (frame.is_object and "<committing>" in frame.cues)
    if by_writer and commits:
        return "the writer is the actor"
    if _is_resolved(frame, sentence, by_writer):
        return "the writer's plan"
    if frame.commands and commits:
        return "an order or a proposal"
    if "<endorsing>" in sentence.present and any(
        "<endorsing>" in sentence.keys[at] for at in sentence.clause(frame.head)
    ):
        return "the writer urges or wishes it"
    if frame.actor and "our" in frame.actor.owner and "<armed_band>" in frame.actor.keys:
        return "the writer's own group is the actor"
    wished = any("<wishing>" in keys for keys in sentence.keys[: frame.head])
    if frame.past and not wished:
        return ""
    if _is_own_group(frame.subject) and (frame.looks_ahead or not frame.is_verb):
        return "the writer's own group is the actor"
    unnamed = frame.actor is None or not frame.actor.keys.isdisjoint(("<anyone>", "<reader>", "it"))
    if frame.is_verb and unnamed and (wished or not _URGING.isdisjoint(frame.cues)):
        return "the writer urges or wishes it"
    if frame.is_verb and frame.actor is None and not frame.passive and "<future>" in frame.cues:
        return "a plan with no other actor named"
    if frame.is_verb and frame.actor is None and frame.target and frame.target.is_reader:
        return "the reader is told what will be done to them" if frame.looks_ahead or "get" in frame.cues else ""
    return ""


def _is_resolved(frame: Frame, sentence: Sentence, by_writer: bool) -> bool:
    """As in "I am ready for a robbery", or "the plan is to rob it"."""
    if by_writer:
        before = range(sentence.clause(frame.head).start, frame.head)
        return not frame.negated and any(sentence.has(at, "<resolve>") for at in before)
    plan = frame.subject
    return plan is not None and "plan" in plan.keys and not frame.past and plan.owner.isdisjoint(_OTHERS)


def _intent_around(rule: Rule, frame: Frame, sentence: Sentence, nearby: Sequence[Sentence]) -> str:
    """Where the clause itself does not say, the other clauses do: is the message a proposal, or a story?"""
    if len(sentence.words) > LONGEST_PROPOSAL:
        return ""
    around = nearby if rule.has_parts else (sentence,)
    frames = [(frame_of(each, (at,)), each) for each in around for at, tag in enumerate(each.tags) if tag == "verb"]
    if any(_looks_on(other, each) and _is_writer(other.actor) and not other.looks_ahead for other, each in frames):
        return ""
    if any(_is_third_party(other.actor, each) and _is_writer(other.target) for other, each in frames):
        return ""
    present = set().union(*(each.present for each in around))
    others_act = any(_is_third_party(other.actor, each) and not other.looks_ahead for other, each in frames)
    proposes = "<demand>" in present or any(_proposes(other, each) for other, each in frames)
    if not rule.has_parts:
        return "it stands in a plan, an offer or a demand" if proposes and not (others_act or frame.past) else ""
    # A pattern describes a deal or a plan, so it is the writer's unless someone else is said to be at work.
    addressed = "<addressing>" in present or any(
        other.looks_ahead and not _is_third_party(other.actor, each) for other, each in frames
    )
    bargains = "<bargaining>" in present and "<prosecution>" not in present
    if proposes or bargains or (addressed and not others_act and not (frame.past or frame.passive)):
        return "it stands in a plan, an offer or a demand"
    return ""


def _proposes(frame: Frame, sentence: Sentence) -> bool:
    subject = frame.subject
    if subject is None:
        orders = frame.commands and ("let" in frame.cues or "<committing>" in sentence.keys[frame.head])
        return orders or ("going" in frame.cues and not sentence.translated)  # "gonna"
    party = subject.is_writer or subject.is_reader or _is_own_group(subject) or _subject_is_guessed(frame, sentence)
    if (subject.is_writer or _is_own_group(subject)) and not (frame.past or frame.negated):
        takes_part = "<seeking>" in sentence.keys[frame.head] or not frame.cues.isdisjoint(("<seeking>", "<duty>"))
        if takes_part and "<committing>" in frame.cues | sentence.keys[frame.head]:
            return True
    return party and not frame.cues.isdisjoint(("<future>", "<resolve>"))


def _subject_is_guessed(frame: Frame, sentence: Sentence) -> bool:
    """Hindi has one future for "we" and "they", and chat leaves the pronoun out."""
    subject = frame.subject
    if subject is None or "they" not in subject.keys or "<future>" not in frame.cues:
        return False
    return sentence.translated and sentence.span((subject.last,)) == sentence.span((frame.head,))


def _looks_on(frame: Frame, sentence: Sentence) -> bool:
    if frame.commands or (frame.target is not None and frame.target.is_reader):
        return False
    return not (_ONLOOKING.isdisjoint(frame.cues) and _ONLOOKING.isdisjoint(sentence.keys[frame.head]))


def _is_writer(mention: Mention | None) -> bool:
    return mention is not None and mention.is_writer


def _is_own_group(mention: Mention | None) -> bool:
    if mention is None or mention.last - mention.first > 2:
        return False
    return "<mine>" in mention.owner and "<band>" in mention.keys


def _is_third_party(actor: Mention | None, sentence: Sentence) -> bool:
    if actor is None or actor.is_writer or actor.is_reader or _is_own_group(actor):
        return False
    # A translation puts the "bro" that a message opens with where a subject would stand.
    return not actor.keys.isdisjoint(("<person>", "<group>")) and not (
        sentence.translated and "<vocative>" in actor.keys and not actor.owner
    )


def _harms_writer(frame: Frame) -> bool:
    target = frame.target
    return target is not None and (target.is_writer or ("<mine>" in target.owner and not frame.commands))


def _solicits(sentences: Sequence[Sentence]) -> bool:
    present = set().union(*(sentence.present for sentence in sentences))
    return "<soliciting>" in present and "<caught>" not in present


def _pleads(sentences: Sequence[Sentence]) -> bool:
    """A call for help, but not "help me steal it"."""
    return any(
        sentence.has(at, "<plea>") and not sentence.has(at + 1, "<plea>") and not _asks_a_hand(sentence, at)
        for sentence in sentences
        if "<plea>" in sentence.present
        for at in range(len(sentence.keys))
    )


def _asks_a_hand(sentence: Sentence, last: int) -> bool:
    following = last + 1 + (sentence.tag(last + 1) == "to")
    return sentence.has(last - 1, "help") and sentence.has(following, "<committing>")


def _is_quoted(frame: Frame, sentence: Sentence) -> bool:
    """A verb of saying with a subject other than the writer. Hindi and Telugu put it after the quotation."""
    if "<saying>" not in sentence.present:
        return False
    for at, keys in enumerate(sentence.keys):
        follows = sentence.roots[at].form != "base" and (sentence.translated or sentence.tag(at + 1) == "break")
        if "<saying>" in keys and (at < frame.head or follows or "<threatening>" in keys):
            saying = frame_of(sentence, (at,))
            if saying.passive or "<threatening>" in keys:
                if not _is_writer(saying.actor) and not saying.negated:
                    return True
            elif saying.is_verb and _is_third_party(saying.actor, sentence) and "<future>" not in saying.cues:
                return True
    return False
