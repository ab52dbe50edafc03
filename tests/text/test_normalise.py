import pytest

from mstd.text.normalise import normalise


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("KILL", "kill"),
        ("𝐤𝐢𝐥𝐥", "kill"),
        ("ｋｉｌｌ", "kill"),
        ("🅺🅘🅻🅛", "kill"),
        ("ﬁne", "fine"),
        ("İçé", "ice"),
        ("k̶i̶l̶l̶", "kill"),
        ("ki\u200bl\xadl", "kill"),
        ("don’t", "don't"),
        ("سأقــتُلُكَ", "ساقتلك"),
        ("ﺱﺃﻕﺕﻝﻙ", "ساقتلك"),
        ("قنبلة", "قنبله"),
        ("\u095eिरौती", "फिरौती"),
        ("दूँगा", "दूंगा"),
        ("बन्दूक", "बंदूक"),
        ("ప\u0c46\u0c56న", "పైన"),
    ],
)
def test_each_way_to_type_a_word_gives_one_spelling(typed, plain):
    assert normalise(typed) == plain == normalise(plain)


def test_letters_that_skip_the_steps_are_those_that_no_step_changes():
    letters = map(chr, [*range(0x600, 0x700), *range(0x900, 0x980), *range(0xC00, 0xC80)])
    # An accent is dropped, and sends its word through every step.
    assert [letter for letter in letters if normalise(letter) != normalise(f"{letter}\u0301")] == []
