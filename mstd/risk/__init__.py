"""SMS spam risk: is it spam, what is it about, how dangerous is it, and what should be done with it."""

from mstd.formats.models import TrainingError, UnreadableModel
from mstd.risk.assessment import Assessment, Term
from mstd.risk.assessor import RiskAssessor

__all__ = ["Assessment", "RiskAssessor", "Term", "TrainingError", "UnreadableModel"]
