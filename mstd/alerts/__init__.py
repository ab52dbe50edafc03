"""Tells Arabic alert e-mails, which threaten or warn of violence, from informative ones."""

from mstd.alerts.filter import AlertFilter
from mstd.alerts.hybrid import Decision

__all__ = ["AlertFilter", "Decision"]
