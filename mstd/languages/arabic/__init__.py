"""Standard Arabic and its Egyptian, Gulf and Levantine dialects."""

from mstd.languages.arabic.language import Arabic

__all__ = ["Arabic"]
