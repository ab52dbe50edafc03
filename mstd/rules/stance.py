"""Whether the writer means the act or tells of it. In doubt it is a report, since only intent counts against anyone."""

from collections.abc import Sequence
from typing import NamedTuple

from mstd.results import Stance
from mstd.rules.events import Frame, frame_of
from mstd.rules.mentions import Mention
from mstd.rules.model import Rule
from mstd.rules.sentence import Sentence

_FORWARD = frozenset({"<future>", "<wish>", "<duty>", "<resolve>"})
_URGING = frozenset({"<wish>", "<duty>"})
_ONLOOKING = frozenset({"<witnessing>", "<opposing>"})


class Judgement(NamedTuple):
    stance: Stance
    reason: str


def judge_stance(rule: Rule, frame: Frame, sentence: Sentence, nearby: Sequence[Sentence]) -> Judgement:
    if rule.stance == "report":
        return Judgement("report", "the wording of a report")
    if _is_quoted(frame, sentence):
        return Judgement("report", "someone else's words")
    if not _ONLOOKING.isdisjoint(frame.cues):
        return Judgement("report", "the writer sees or opposes it")
    by_writer = _is_writer(frame.actor) or (_is_writer(frame.subject) and frame.subject != frame.target)
    if by_writer and frame.is_verb and not (frame.past and _pleads(nearby)):
        return Judgement("intent", "the writer is the actor")
    if _pleads(nearby):
        return Judgement("report", "a call for help")
    if not by_writer and not rule.stance and _harms_writer(frame):
        return Judgement("report", "the writer is the target")
    if reason := _intent_in_clause(frame, sentence, by_writer):
        return Judgement("intent", reason)
    third_party = frame.actor is not None and _is_third_party(frame.actor)
    if rule.stance == "intent" and not (frame.past and third_party):
        return Judgement("intent", "the wording of a threat, an offer or a demand")
    if third_party:
        return Judgement("report", "a third party is the actor")
    if not frame.past and any(map(_proposes, nearby if rule.other_parts else (sentence,))):
        return Judgement("intent", "it stands in a plan, an offer or a demand")
    if any("<soliciting>" in each.present for each in nearby):
        return Judgement("intent", "it stands in an offer")
    return Judgement("report", "told as something that happened" if frame.past else "no sign that the writer means it")


def _intent_in_clause(frame: Frame, sentence: Sentence, by_writer: bool) -> str:
    forward = not _FORWARD.isdisjoint(frame.cues)
    if by_writer and (forward or "<committing>" in frame.cues):
        return "the writer is the actor"
    if frame.commands and (frame.is_verb or "<committing>" in frame.cues):
        return "an order or a proposal"
    if frame.past and not _wishes(sentence, frame.head):
        return ""
    if frame.subject and "<ours>" in frame.subject.owner and "<band>" in frame.subject.keys:
        return "the writer's own group is the actor"
    unnamed = frame.actor is None or not frame.actor.keys.isdisjoint(("<anyone>", "<reader>", "it"))
    if frame.is_verb and unnamed and (not _URGING.isdisjoint(frame.cues) or _wishes(sentence, frame.head)):
        return "the writer urges or wishes it"
    if frame.is_verb and frame.actor is None and frame.target and frame.target.is_reader:
        return "the reader is told what will be done to them" if forward or "get" in frame.cues else ""
    return ""


def _is_writer(mention: Mention | None) -> bool:
    return mention is not None and mention.is_writer


def _is_third_party(actor: Mention) -> bool:
    return not actor.keys.isdisjoint(("<person>", "<group>")) and not (actor.is_writer or actor.is_reader)


def _harms_writer(frame: Frame) -> bool:
    target = frame.target
    return target is not None and (target.is_writer or ("<mine>" in target.owner and not frame.commands))


def _pleads(sentences: Sequence[Sentence]) -> bool:
    return any("<plea>" in keys for sentence in sentences if "<plea>" in sentence.present for keys in sentence.keys)


def _wishes(sentence: Sentence, before: int) -> bool:
    return any("<wishing>" in keys for keys in sentence.keys[:before])


def _is_quoted(frame: Frame, sentence: Sentence) -> bool:
    """A verb of saying with a subject other than the writer. Hindi and Telugu put it after the quotation."""
    if "<saying>" not in sentence.present:
        return False
    for at, keys in enumerate(sentence.keys):
        if "<saying>" in keys and (at < frame.head or sentence.translated or sentence.tag(at + 1) == "break"):
            saying = frame_of(sentence, (at,))
            speaker = saying.actor
            if saying.passive or "<threatening>" in keys:
                if not _is_writer(speaker) and not saying.negated:
                    return True
            elif (
                saying.is_verb and speaker and not (speaker.is_writer or speaker.is_reader or "<future>" in saying.cues)
            ):
                return True
    return False


def _proposes(sentence: Sentence) -> bool:
    """Whether any clause is the writer's plan, order or condition."""
    if "<demand>" in sentence.present:
        return True
    for at, tag in enumerate(sentence.tags):
        if tag == "verb" and _ONLOOKING.isdisjoint(sentence.keys[at]):
            frame = frame_of(sentence, (at,))
            party = frame.subject is not None and (frame.subject.is_writer or frame.subject.is_reader)
            if (party and "<future>" in frame.cues) or (frame.commands and "<addressing>" in sentence.present):
                return True
    return False
