"""A decision in words, for a reviewer."""

from collections.abc import Mapping

from mstd.alerts.features import Features
from mstd.alerts.hybrid import Decision
from mstd.alerts.knowledge import knowledge
from mstd.detector import detect, translate


def explain(text: str, mail: Features, decision: Decision) -> str:
    lines = [f"{decision.label.capitalize()} (probability of an alert {decision.probability:.2f})."]
    if not decision.readable:
        lines.append("The text is not in Arabic, or has no words, so the filter did not understand it.")
    if decision.rule:
        lines.append(f"Rule: {decision.rule}")
    elif decision.tokens:
        lines.append("Graham's strongest tokens:")
        lines += [f"  {p:.2f}  {token}{_as_typed(token, mail.words)}" for token, p in decision.tokens]
    else:
        lines.append("No rule fired, and no token spoke for either class.")
    if signs := [term for sign in knowledge().signs if (term := f"<{sign.name}>") in mail.words]:
        lines.append("Signs of danger:")
        lines += [f"  {sign}: {mail.words[sign]} ({_gloss(mail.words[sign])})" for sign in signs]
    domains = ", ".join(f"{domain} ({score:.2f})" for domain, score in detect(text).domains.items())
    return "\n".join([*lines, f"Crime domains: {domains or 'none'}"])


def _as_typed(term: str, words: Mapping[str, str]) -> str:
    return f": {words[term]}" if term in words else ""


def _gloss(words: str) -> str:
    return " … ".join(translate(part).lower() for part in words.split(" … "))
