import pytest

from mstd.languages.loanwords import foreign_name, loanword
from mstd.text.normalise import normalise


@pytest.mark.parametrize(
    ("word", "english"),
    [
        ("किडनैप", "kidnap"),
        ("किडनैपिंग", "kidnapping"),
        ("ड्रग्स", "drugs"),
        ("स्टेशन", "station"),
        ("कंप्यूटर", "computer"),
        ("మర్డర్", "murder"),
        ("బ్యాంకు", "bank"),
        ("స్మగ్లింగ్", "smuggling"),
        ("వాషింగ్టన్", "Washington"),
        ("रॉबर्ट", "Robert"),
    ],
)
def test_a_loanword_is_recognised_by_sound(word, english):
    assert loanword(normalise(word)) == english


@pytest.mark.parametrize("name", ["राजेश", "मुरलीधर", "सलमान", "अर्जुन", "रॉब", "किरण", "కపిల్", "మురళి", "मुरदार", "्", ""])
def test_a_name_is_not_taken_for_english(name):
    assert loanword(normalise(name)) is None


@pytest.mark.parametrize(
    ("word", "name"), [("أكسفورد", "Oxford"), ("بنسلفانيا", "Pennsylvania"), ("مردر", None), ("كيدناب", None)]
)
def test_arabic_script_gives_only_names(word, name):
    assert foreign_name(normalise(word)) == name
