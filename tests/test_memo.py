from mstd.memo import LONGEST_KEPT, Memo


def test_a_word_is_worked_out_once():
    calls = []
    memo = Memo(lambda word: calls.append(word) or len(word))
    assert [memo["ab"], memo["c"], memo["ab"]] == [2, 1, 2]
    assert calls == ["ab", "c"]


def test_it_keeps_neither_many_words_nor_long_ones():
    memo = Memo(len, size=10)
    long = "x" * (LONGEST_KEPT + 1)
    assert [memo[str(number)] for number in range(100, 200)] == [3] * 100
    assert memo[long] == len(long)
    assert len(memo) <= 10
    assert long not in memo
