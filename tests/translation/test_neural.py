import pytest

from mstd.errors import MstdError
from mstd.text.tokens import tokenise
from mstd.translation.neural import BATCH_SIZE, translate_sentences


class Recording:
    def __init__(self, answer=lambda sentences: ["Rob it!"] * len(sentences)):
        self.answer, self.calls = answer, []

    def translate(self, sentences, language):
        self.calls.append((sentences, language))
        return self.answer(sentences)


def test_words_span_their_sentence():
    translator = Recording()
    [words] = translate_sentences(translator, [(tokenise("  उसे  लूटो!"), "hi")])
    assert translator.calls == [(["उसे लूटो!"], "hi")]
    assert [(w.text, w.lower, w.origin) for w in words] == [
        ("Rob", "rob", "neural"),
        ("it", "it", "neural"),
        ("!", "!", "symbol"),
    ]
    assert {(word.start, word.end) for word in words} == {(2, 12)}


def test_sentences_go_in_batches_by_language_and_come_back_in_order():
    translator = Recording(lambda sentences: sentences)
    sentences = [(tokenise(f"w{number}"), "hi" if number else "ar") for number in range(BATCH_SIZE + 2)]
    translated = translate_sentences(translator, sentences)
    assert [words[0].text for words in translated] == [tokens[0].text for tokens, _ in sentences]
    assert [(len(batch), language) for batch, language in translator.calls] == [
        (1, "ar"),
        (BATCH_SIZE, "hi"),
        (1, "hi"),
    ]


def test_a_translator_is_asked_only_for_words_in_its_languages():
    translator = Recording()
    translator.languages = {"hi"}
    sentences = [(tokenise("hello"), "en"), (tokenise("రేపు"), "te"), (tokenise("!"), "hi")]
    assert translate_sentences(translator, sentences) == [[], [], []]
    assert translator.calls == []


@pytest.mark.parametrize(
    ("answer", "fault"), [("x", "a str"), (None, "a NoneType"), ([], "0 for 1"), ([b"x"], "bytes")]
)
def test_an_answer_of_the_wrong_shape_is_an_error(answer, fault):
    with pytest.raises(MstdError, match=f"Recording.translate must return .* gave .*{fault}"):
        translate_sentences(Recording(lambda _: answer), [(tokenise("कल"), "hi")])
