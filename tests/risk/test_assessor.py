import json
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

from mstd.risk import RiskAssessor, Term, TrainingError, UnreadableModel

# Saved by the first release. Never rewrite it: users have such files.
FORMAT_1 = Path(__file__).with_name("format_1.json")
PRIZE, PARCEL = "Claim your cash prize: call 09000 000333", "Pay the parcel fee at http://post-fee.test"


def test_the_four_phases(examples):
    assessor = RiskAssessor(clusters=2).fit(*examples)
    prize, parcel = assessor.assess(PRIZE), assessor.assess(PARCEL)
    assert (prize.spam, prize.level, prize.value, prize.response) == (True, "high", 1.0, "report")
    assert "prize" in prize.cluster and "parcel" in parcel.cluster
    assert Term("<phone>", 1.0, "PAMP") in prize.terms and prize.terms[-1] == Term("call", 0.6667, "danger")
    assert json.loads(json.dumps(prize.to_dict())) == prize.to_dict()


@pytest.mark.parametrize("text", ["Mum missed the train, so dinner is late", "", " \n", "👍"])
def test_what_is_not_spam_is_low(examples, text):
    found = RiskAssessor().fit(*examples).assess(text)
    assert (found.spam, found.level, found.value, found.cluster, found.response) == (False, "low", 0, None, "ignore")


@pytest.mark.parametrize(
    "options",
    [{}, {"weighting": "chi2", "scale": "S2", "matrix": "WM2"}, {"algorithm": "dDCA", "preprocess": False, "seed": 7}],
)
def test_training_is_repeatable_and_a_saved_model_gives_the_same(examples, tmp_path, options):
    for name in "ab":
        assessor = RiskAssessor(**options).fit(*examples)
        assessor.save(tmp_path / name)
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()
    for copy in (RiskAssessor.load(tmp_path / "a"), pickle.loads(pickle.dumps(assessor))):
        assert copy.assess(PRIZE) == assessor.assess(PRIZE)


def test_a_model_holds_no_number_address_or_phrase_of_one_message(examples, tmp_path):
    texts, labels = examples
    RiskAssessor().fit(texts * 2, labels * 2).save(tmp_path / "m.json")
    saved = (tmp_path / "m.json").read_text("utf-8")
    assert "claim _ your" in saved
    assert not any(piece in saved for piece in ("000111", "win-big", "cook _ dinner"))


def test_format_1_always_loads_whole(tmp_path):
    assessor = RiskAssessor.load(FORMAT_1)
    found = assessor.assess(PRIZE)
    assert (found.spam, found.level, found.value, found.cluster) == (True, "high", 1.0, "claim, prize, win")
    assert found.margin == pytest.approx(0.95, abs=0.01)
    assert not assessor.assess("See you at dinner").spam
    assessor.save(tmp_path / "again.json")
    assert json.loads((tmp_path / "again.json").read_bytes()) == json.loads(FORMAT_1.read_bytes())


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"format": 2}, "upgrade mstd"),
        ({"model": "alerts"}, "kind 'alerts'"),
        ({"term_weights": {"prize": 7}}, "from 0 to 1"),
        ({"svm_bias": "high"}, "not a number"),
        ({"cues": {"prize": "win"}}, "list of words"),
        ({"options": {"scale": "S9"}}, "scale must be"),
        ({"options": {"remarks": "x"}}, "unknown option 'remarks'"),
        ({"clusters": []}, "damaged"),
    ],
)
def test_a_damaged_model_names_its_cause(tmp_path, change, cause):
    (tmp_path / "m.json").write_text(json.dumps(json.loads(FORMAT_1.read_bytes()) | change))
    with pytest.raises(UnreadableModel, match=cause):
        RiskAssessor.load(tmp_path / "m.json")


@pytest.mark.parametrize(
    ("texts", "labels", "cause"),
    [
        ([], [], "no spam and no ham"),
        (["a", "b"], ["spam"], "2 texts but 1 labels"),
        (["a", "b"], ["spam", "spam"], "no ham"),
        (["a", "b"], ["spam", "eggs"], "not 'eggs'"),
        (["", "the"], ["spam", "ham"], "no term"),
    ],
)
def test_training_names_what_is_wrong(texts, labels, cause):
    with pytest.raises(TrainingError, match=cause):
        RiskAssessor().fit(texts, labels)


@pytest.mark.parametrize("options", [{"scale": "s1"}, {"clusters": 0}, {"multiplication": 1.5}, {"preprocess": "no"}])
def test_a_wrong_option_is_named(options):
    with pytest.raises(ValueError, match=next(iter(options))):
        RiskAssessor(**options)


def test_an_untrained_assessor_says_so():
    with pytest.raises(TrainingError, match="not trained"):
        RiskAssessor().assess("hello")


def test_assessing_needs_neither_scikit_learn_nor_numpy_and_training_names_the_extra():
    program = f"""
import sys
sys.modules.update(sklearn=None, numpy=None, scipy=None)
from mstd.risk import RiskAssessor
print(RiskAssessor.default().assess({PRIZE!r}).spam)
RiskAssessor().fit(["prize", "lunch"], ["spam", "ham"])
"""
    result = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, cwd=FORMAT_1.parents[2])
    assert result.stdout.strip() == "True"
    assert result.stderr.strip().endswith('pip install ".[train]"')
