import pytest

from mstd.languages.english import inflection


@pytest.mark.parametrize(
    "forms",
    [
        "kill kills killed killed killing",
        "rob robs robbed robbed robbing",
        "kidnap kidnaps kidnapped kidnapped kidnapping",
        "murder murders murdered murdered murdering",
        "bribe bribes bribed bribed bribing",
        "bury buries buried buried burying",
        "die dies died died dying",
        "fix fixes fixed fixed fixing",
        "traffic traffics trafficked trafficked trafficking",
        "steal steals stole stolen stealing",
        "flee flees fled fled fleeing",
        "go goes went gone going",
        "be is was been being",
    ],
)
def test_verbs(forms):
    base, *expected = forms.split()
    steps = (inflection.third_person, inflection.past, inflection.past_participle, inflection.present_participle)
    assert [step(base) for step in steps] == expected


@pytest.mark.parametrize(
    "forms",
    [
        "gun guns",
        "body bodies",
        "bus buses",
        "knife knives",
        "gunman gunmen",
        "human humans",
        "police police",
        "drugs drugs",
    ],
)
def test_nouns(forms):
    singular, plural = forms.split()
    assert inflection.plural(singular) == plural
