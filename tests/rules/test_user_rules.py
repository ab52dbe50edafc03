import pickle
import shutil

import pytest
from click.testing import CliRunner

import mstd
from mstd.cli import main

FRAUD = """\
title = "Card fraud"

[[evidence]]
words = ["card skimmer", "phishing kit", "smish", "clone * card"]
strength = "decisive"

[[evidence]]
words = ["fraud"]
strength = "strong"
except = ["anti fraud"]

[[evidence]]
words = ["pin"]
strength = "context"
"""


def folder_with(tmp_path, text, name="fraud.toml"):
    folder = tmp_path / "rules"
    folder.mkdir(exist_ok=True)
    (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return folder


@pytest.fixture(scope="module")
def fraud(tmp_path_factory):
    return mstd.Detector(rules=folder_with(tmp_path_factory.mktemp("fraud"), FRAUD))


@pytest.mark.parametrize(
    ("text", "domain"),
    [
        ("Selling two card skimmers", "fraud"),
        ("They smished my aunt", "fraud"),
        ("He cloned her debit cards", "fraud"),
        ("I have a phishing kit on the server, download the software", "fraud"),
        ("I have a ph1shing kit on the server", "fraud"),
        ("I have a phishnig kit on the server", "fraud"),
        ("It is fraud", None),
        ("It is fraud, they have her pin", "fraud"),
        ("The anti-fraud desk reset my pin", None),
        ("my pin", None),
        ("I will kill you", "murder"),
    ],
)
def test_a_new_file_is_a_new_domain(fraud, text, domain):
    assert fraud.detect(text).domain == domain


def test_titles(fraud):
    assert fraud.titles["fraud"] == "Card fraud"
    assert "fraud" not in mstd.Detector().titles


def test_a_built_in_name_adds_to_that_domain_in_every_language(tmp_path):
    detector = mstd.Detector(
        rules=folder_with(tmp_path, '[[evidence]]\nwords = ["onion"]\nstrength = "decisive"', "drugs.toml")
    )
    assert [detector.detect(text).domain for text in ("onions", "प्याज़", "بصل", "selling heroin")] == ["drugs"] * 4
    assert detector.titles["drugs"] == "Drug supply and smuggling"
    assert not mstd.detect("onions").suspicious


def test_a_users_idiom_safe_sense_and_class(tmp_path):
    text = """\
[classes]
narcotic = ["blue sky"]

[[idiom]]
words = ["murder hornet"]

[[safe]]
name = "our game"
words = ["zorblax"]
"""
    detector = mstd.Detector(rules=folder_with(tmp_path, text, "ours.toml"))
    for text in ("The murder hornets are back", "He killed the guard in Zorblax"):
        assert mstd.detect(text).suspicious
        assert not detector.detect(text).suspicious
    assert detector.detect("selling blue sky by the gram").domain == "drugs"
    assert "ours" not in detector.titles


@pytest.mark.parametrize(("setting", "needed"), [("", 1), ("at_least = 2", 2), ("at_least = 3", 3)])
def test_a_pattern_needs_at_least_so_many_parts_of_some(tmp_path, setting, needed):
    rule = f"""\
[[evidence]]
all = [["asbestos"]]
some = [["quarry", "river"], ["tonight"], ["lorry", "quarry"]]
strength = "decisive"
{setting}
"""
    detector = mstd.Detector(rules=folder_with(tmp_path, rule))
    parts_in = {
        "asbestos": 0,
        "a lorry by the river tonight": 0,
        "asbestos in the quarry": 1,
        "asbestos in the river tonight": 2,
        "a lorry of asbestos for the river tonight": 3,
    }
    assert [text for text in parts_in if detector.detect(text).suspicious] == [
        text for text, parts in parts_in.items() if parts >= needed
    ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_as_notepad_saves_it(tmp_path, encoding):
    folder = folder_with(tmp_path, FRAUD.replace("\n", "\r\n").encode(encoding), "Fraud.TOML")
    assert mstd.Detector(rules=folder).detect("a card skimmer").domain == "fraud"


def test_a_pickled_detector_needs_no_folder(tmp_path):
    folder = folder_with(tmp_path, FRAUD)
    pickled = pickle.dumps(mstd.Detector(rules=folder))
    shutil.rmtree(folder)
    assert pickle.loads(pickled).detect("a card skimmer").domain == "fraud"


GOOD = '[[evidence]]\nwords = ["a b"]\nstrength = "strong"\n\n'
PATTERN = '[[evidence]]\nstrength = "strong"\nall = [["x"]]\n'
MISTAKES = [
    ('[[evidence]]\nwords = ["x"]\nstrenght = "strong"', 7, "unknown key 'strenght'; did you mean 'strength'"),
    ('[[evidence]]\nwords = ["x"]\nstrength = "huge"', 7, "strength must be one of decisive, strong, context"),
    ('[[evidence]]\nwords = ["x"]', 5, "has no strength"),
    ('[[evidence]]\nstrength = "strong"', 5, "lists no words"),
    ('[[evidence]]\nwords = "x"\nstrength = "strong"', 6, "words must be a list of strings"),
    ('[[evidence]]\nwords = ["x"\nstrength = "strong"', 7, "not valid TOML"),
    ('[[evidence]]\nstrength = "strong"\nwords = [\n  "x",\n  "<wepon>",\n]', 9, "did you mean '<weapon>'"),
    ('[[evidence]]\nwords = ["* x"]\nstrength = "strong"', 6, "starts or ends with a gap"),
    ('[[evidence]]\nwords = [""]\nstrength = "strong"', 6, "holds no word"),
    ('[[evidence]]\nwords = ["चोरी"]\nstrength = "strong"', 6, "other languages' words go in a dictionary"),
    ('[[evidence]]\nwords = ["x"]\nstrength = "strong"\ntarget = ["persn"]', 8, "did you mean '<person>'"),
    ('[[evidence]]\nwords = ["x"]\nstrength = "strong"\nweight = 1.5', 8, "between 0 and 1"),
    ('[[evidence]]\nsenses = ["defraud"]\nstrength = "strong"', 6, "not a WordNet sense"),
    ('[[evidence]]\nsenses = ["defraud.v.01"]\nstrength = "strong"', 6, "run: mstd rules compile"),
    ('[[evidence]]\nall = [["x"]]\nstrength = "strong"', 6, "two or more parts"),
    (f'{PATTERN}some = [["y"]]', 8, "some must list two or more parts"),
    (f'{PATTERN}some = [["y"], []]', 8, "some must list two or more parts"),
    (f'{PATTERN}some = [["y"], ["<wepon>"]]', 8, "did you mean '<weapon>'"),
    (f'{PATTERN}some = ["y", "z"]\nat_least = 3', 9, "between 1 and the number of parts in some"),
    (f'{PATTERN}some = ["y", "z"]\nat_least = 0', 9, "between 1 and the number of parts in some"),
    (f'{PATTERN}some = ["y", "z"]\nat_least = "two"', 9, "at_least must be a whole number"),
    ('[[evidence]]\nall = ["x", "y"]\nstrength = "strong"\nat_least = 1', 8, "the number of parts in some"),
    ('[[safe]]\nwords = ["x"]\ndomains = ["murdr"]', 7, "did you mean 'murder'"),
    ('[[evidense]]\nwords = ["x"]', 5, "unknown key 'evidense'"),
    ('[idiom]\nwords = ["x"]', 5, "with two brackets"),
]


@pytest.mark.parametrize(("text", "line", "cause"), MISTAKES)
def test_a_mistake_names_its_file_line_and_cause(tmp_path, text, line, cause):
    folder = folder_with(tmp_path, GOOD + text)
    with pytest.raises(mstd.MstdError) as raised:
        mstd.Detector(rules=folder)
    assert f"fraud.toml, line {line}: " in str(raised.value)
    assert cause in str(raised.value)


def test_an_empty_title_is_an_error(tmp_path):
    with pytest.raises(mstd.MstdError, match=r"fraud\.toml, line 2: the title is empty"):
        mstd.Detector(rules=folder_with(tmp_path, f'# Ours\ntitle = " "\n{GOOD}'))


@pytest.mark.parametrize(("name", "cause"), [("missing", "no such folder"), (".", "no .toml file")])
def test_a_folder_without_rules_is_an_error(tmp_path, name, cause):
    with pytest.raises(mstd.MstdError, match=cause):
        mstd.Detector(rules=tmp_path / name)


def test_rules_check(tmp_path):
    good = CliRunner().invoke(main, ["rules", "check", str(folder_with(tmp_path, FRAUD))])
    assert good.exit_code == 0
    assert "9 domains" in good.stdout
    bad = CliRunner().invoke(main, ["rules", "check", str(folder_with(tmp_path, "colour = 1"))])
    assert bad.exit_code == 2
    assert "fraud.toml, line 1: unknown key 'colour'" in bad.stderr
