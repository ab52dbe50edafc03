from pathlib import Path

import pytest

import mstd
from mstd.resources import read_table

CASES = [cells for _, cells in read_table(Path(__file__).with_name("verdicts.tsv"))]


@pytest.mark.parametrize(("domain", "stance", "text"), CASES, ids=[text[:60] for _, _, text in CASES])
def test_verdict(domain, stance, text):
    detection = mstd.detect(text)
    why = f"{detection.translation}\n{detection.explain()}"
    assert (detection.domain or "-") == domain, why
    assert not stance or detection.stance == stance, why
    assert all(text[match.start : match.end] == match.text for match in detection.matches)
