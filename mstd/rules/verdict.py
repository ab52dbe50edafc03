"""Turns what the rules found into a verdict that explains itself."""

from collections.abc import Iterable, Iterator

from mstd.results import Event, Match, Stance, Verdict, Via
from mstd.rules.engine import Findings
from mstd.rules.evidence import Clue, Place
from mstd.rules.mentions import Mention
from mstd.rules.scoring import SAFE_FACTOR, Tally
from mstd.rules.sentence import Sentence

MOST_CLEARED_SHOWN = 5
LONGEST_QUOTATION = 60


def decide(text: str, findings: Findings, threshold: float) -> Verdict:
    best: dict[str, Tally] = {}
    for tally in sorted(findings.tallies, key=lambda tally: -tally.score):
        best.setdefault(tally.domain, tally)
    flagged = [tally for tally in findings.tallies if tally.score >= threshold]
    shown = [tally for tally in best.values() if tally.score >= threshold] or list(best.values())[:1]
    clues = list(dict.fromkeys(clue for tally in flagged or shown for clue in tally.clues))
    return Verdict(
        threshold=threshold,
        score=shown[0].score if shown else 0.0,
        domains=tuple((tally.domain, tally.score) for tally in shown if flagged),
        stance=_stance(clues) if flagged else None,
        matches=_matches(text, clues),
        events=_events(clues),
        reasons=(
            *(line for tally in shown for line in _explain(text, tally)),
            *_explain_cleared(text, findings, clues),
        ),
    )


def _stance(clues: Iterable[Clue]) -> Stance:
    """What a clause shows outweighs what is only guessed from its surroundings."""
    judgements = [clue.judgement for clue in clues if clue.judgement and clue.strength != "context"]
    telling = [judgement for judgement in judgements if judgement.sure] or judgements
    return "intent" if any(judgement.stance == "intent" for judgement in telling) else "report"


def _matches(text: str, clues: Iterable[Clue]) -> tuple[Match, ...]:
    matches: dict[tuple[int, int, str, str], Match] = {}
    for clue in clues:
        for place in clue.places:
            sentence, positions = place
            start, end = sentence.span(positions)
            english, root, domain = sentence.english(positions[0], positions[-1]), clue.root, clue.rule.domain
            match = Match(text[start:end], start, end, english, root, domain, clue.strength, _via(clue, place))
            matches.setdefault((start, end, domain, root), match)
    # What a neural translation only confirms is shown once, where the dictionary points at the word.
    located = {(match.domain, match.root) for match in matches.values() if match.via != "neural"}
    kept = (match for match in matches.values() if match.via != "neural" or (match.domain, match.root) not in located)
    return tuple(sorted(kept, key=lambda match: (match.start, match.end)))


def _via(clue: Clue, place: Place) -> Via:
    words = [place[0].words[at] for at in place[1]]
    if words[0].origin == "neural":
        return "neural"
    if any(word.respelled for word in words):
        return "spelling"
    if clue.rule.has_parts or clue.phrase.is_pattern:
        return "pattern"
    return "wordnet" if clue.phrase.sense and clue.phrase.text != clue.root else "word"


def _events(clues: Iterable[Clue]) -> tuple[Event, ...]:
    events: dict[tuple[int, int], Event] = {}
    for clue in clues:
        frame, (sentence, positions) = clue.frame, clue.places[0]
        if frame is None or clue.judgement is None or clue.strength == "context":
            continue
        parties = [at for mention in (frame.actor, frame.target) if mention for at in (mention.first, mention.last)]
        action = sentence.roots[frame.head].lemma if frame.is_verb and clue.phrase.is_pattern else _action(clue)
        actor, target = _name(sentence, frame.actor), _name(sentence, frame.target)
        event = Event(actor, action, target, clue.judgement.stance, *sentence.span((*positions, *parties)))
        events.setdefault(sentence.span((frame.head,)), event)
    return tuple(sorted(events.values(), key=lambda event: (event.start, event.end)))


def _action(clue: Clue) -> str:
    return clue.phrase.text if clue.phrase.sense else clue.root


def _name(sentence: Sentence, mention: Mention | None) -> str | None:
    if mention is None:
        return None
    if sentence.tags[mention.last] == "pron" and mention.first == mention.last:
        word = sentence.roots[mention.last].word
        return "I" if word == "i" else word
    return sentence.english(mention.first, mention.last)


def _explain(text: str, tally: Tally) -> Iterator[str]:
    yield f"{tally.domain}: {tally.score:.2f}"
    for clue in tally.clues:
        notes = [f"{clue.strength} {clue.weight:.2f}", *clue.notes]
        if clue.judgement and clue.strength != "context":
            notes.append(f"{clue.judgement.stance}: {clue.judgement.reason}")
        yield f"  + {_quote(text, clue)}: {'; '.join(notes)}"
    for word in tally.against:
        yield f'  - "{word.english}" speaks of {word.sense.name}: times {SAFE_FACTOR}'


def _explain_cleared(text: str, findings: Findings, counted: list[Clue]) -> list[str]:
    spans = {clue.places[0][0].span(clue.places[0][1]) for clue in counted}
    lines: dict[tuple[int, int], str] = {}
    for clue in findings.cleared:
        if (span := clue.places[0][0].span(clue.places[0][1])) not in spans and len(lines) < MOST_CLEARED_SHOWN:
            lines.setdefault(span, f"Set aside {_quote(text, clue)}: {clue.notes[0]}")
    return list(lines.values())


def _quote(text: str, clue: Clue) -> str:
    spans = (sentence.span(positions) for sentence, positions in clue.places)
    typed = " + ".join(f'"{" ".join(text[start:end].split())[:LONGEST_QUOTATION]}"' for start, end in spans)
    return typed if typed.lower() == f'"{clue.root}"' else f"{typed} ({clue.root})"
