import pytest

SPAM = [
    "Claim your prize now, call 09000 000111",
    "You won a prize! Claim it at http://win-big.test",
    "Urgent: claim your cash prize, text WIN to 80001",
    "Your parcel is held, pay the delivery fee at http://parcel-fee.test",
    "Parcel delivery failed, pay £2 at http://re-deliver.test",
    "Pay the fee for your parcel delivery: call 09000 000222",
]
HAM = [
    "See you at lunch",
    "Call me after lunch",
    "The train is late again",
    "Mum is cooking dinner",
    "Shall we walk to dinner?",
    "I missed the train, so start lunch",
]


@pytest.fixture
def examples():
    pytest.importorskip("sklearn")
    return SPAM + HAM, ["spam"] * len(SPAM) + ["ham"] * len(HAM)
