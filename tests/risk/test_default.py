import json
from pathlib import Path

import pytest

from mstd.formats import read_labelled
from mstd.risk import RiskAssessor
from mstd.risk.assessor import BUILT_IN

CORPUS = list(read_labelled(sorted((Path(__file__).parents[2] / "corpora" / "sms").glob("*.tsv"))))
SCAMS = [
    "Your package is stuck at our hub. Confirm your address at https://hub-redeliver.test",
    "Your bank account is suspended. Complete KYC today, call 00000 00999",
    "Unpaid toll of $4.15. Pay now to avoid a penalty: tolls-due.example",
    "You are owed a refund of £190. Claim at http://s.example/Rf9x",
    "Part time job, earn Rs 4000 daily from home. WhatsApp 00000 00888",
    "You have 2 new voicemails. Please call 0909 879 0123",
    "आपका खाता बंद हो जाएगा, तुरंत केवाईसी करें http://khata-kyc.test",
    "మీరు బహుమతి గెలుచుకున్నారు. వెంటనే క్లిక్ చేయండి http://bahumati.test",
    "ربحت جائزة 5000 ريال. اضغط على الرابط http://jaiza.test",
]
HONEST = [
    "Your login code is 557102. Don't share it.",
    "Your parcel was delivered at 3:10 pm.",
    "Rs 800 debited from A/c XX1200. Avl bal Rs 4,100.",
    "Reminder: your appointment is on Monday at 9.",
    "Are you free for a call later?",
    "मैं शाम को घर आऊँगा",
    "నేను రేపు ఇంటికి వస్తాను",
    "رمز التحقق هو 7731",
]


def test_the_corpus_has_900_distinct_messages_and_none_of_these_cases():
    texts = {message.text for message in CORPUS}
    assert len(texts) == len(CORPUS) >= 900
    assert texts.isdisjoint(SCAMS + HONEST)


@pytest.mark.parametrize("text", SCAMS)
def test_scams_of_today(text):
    found = RiskAssessor.default().assess(text)
    assert found.spam and found.level != "low" and found.cluster


@pytest.mark.parametrize("text", HONEST)
def test_honest_messages_of_today(text):
    assert not RiskAssessor.default().assess(text).spam


def test_the_built_in_model_still_fits_its_corpus():
    wrong = sum(RiskAssessor.default().assess(m.text).spam != (m.labels == ("spam",)) for m in CORPUS)
    assert wrong <= 0.04 * len(CORPUS), "retrain the built-in model: see corpora/sms/README.md"


def test_the_built_in_model_gives_credit_and_holds_no_number():
    saved = json.loads(BUILT_IN.read_bytes())
    assert "Almeida" in saved["credit"] and "model-written" in saved["credit"]
    assert not any(character.isdigit() for term in saved["term_weights"] for character in term)


def test_fitting_a_default_assessor_leaves_the_built_in_model_alone(examples):
    before = RiskAssessor.default().assess(SCAMS[0])
    RiskAssessor.default().fit(*examples)
    assert RiskAssessor.default().assess(SCAMS[0]) == before


def test_a_language_that_cannot_be_read_is_no_clean_result():
    assert "the verdict is weak" in RiskAssessor.default().assess("আপনি পুরস্কার জিতেছেন এখনই যোগাযোগ করুন").explain()
