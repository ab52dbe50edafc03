"""langdetect, for the few messages that letters and function words leave undecided."""

from functools import cache
from pathlib import Path
from typing import Any

_LONGEST_SAMPLE = 500


def likeliest(text: str, languages: tuple[str, ...]) -> str | None:
    from langdetect.lang_detect_exception import LangDetectException

    detector = _factory(languages).create()
    detector.append(text[:_LONGEST_SAMPLE])
    try:
        found = detector.detect()
    except LangDetectException:
        return None
    return str(found) if found in languages else None


@cache
def _factory(languages: tuple[str, ...]) -> Any:
    """Our own, seeded and with only these profiles: the shared one loads 55, races, and is the caller's to seed."""
    from langdetect.detector_factory import PROFILES_DIRECTORY, DetectorFactory

    factory = DetectorFactory()
    factory.load_json_profile([Path(PROFILES_DIRECTORY, language).read_text("utf-8") for language in languages])
    factory.set_seed(0)
    return factory
