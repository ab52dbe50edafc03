"""Rule 2: reads misspelt and disguised words as what they stand for. A real word or a number is never changed."""

from collections.abc import Iterator, Sequence

from mstd.languages.english.vocabulary import vocabulary
from mstd.ontology.disguises import unmasked_latin
from mstd.ontology.evidence_words import EvidenceWords
from mstd.ontology.loose_letters import SEPARATORS, LooseLetters
from mstd.ontology.misspellings import LONGEST_WORD, MOST_ROMANISED, Misspellings
from mstd.text.tokens import Token

MOST_PIECES = 9
LONGEST_FRAGMENT = 4
INSIDE_WORDS = SEPARATORS | frozenset("!@$|€£¡¢#")
_WITHOUT_SIGNS = dict.fromkeys(map(ord, INSIDE_WORDS))


class Speller:
    def __init__(self, evidence: EvidenceWords) -> None:
        self._evidence, self._english = evidence, vocabulary()
        self.misspellings, self.loose_letters = Misspellings(evidence), LooseLetters(evidence)

    def respell(self, tokens: Sequence[Token]) -> list[Token]:
        respelled: list[Token] = []
        done = 0
        for start, end in self.loose_letters.runs(tokens):
            if words := self._from_letters(tokens[start:end]):
                respelled += self._respell_words(tokens[done:start]) + words
                done = end
        return respelled + self._respell_words(tokens[done:])

    def _respell_words(self, tokens: Sequence[Token]) -> list[Token]:
        respelled: list[Token] = []
        meaning_of, last, done = self.misspellings.meant, len(tokens) - 1, 0
        for at, token in enumerate(tokens):
            if at < done:
                continue
            word, _, _, end, kind, _ = token
            if at < last and tokens[at + 1].start == end and (joined := self._from_pieces(_unbroken(tokens, at))):
                respelled.append(joined[0])
                done = at + joined[1]
            elif kind != "word":
                respelled.append(token)
            elif at and _is_hashtag(tokens[at - 1], token) and (words := self._from_hashtag(token)):
                respelled += words
            else:
                meant = meaning_of(word)
                respelled.append(token._replace(word=meant, respelled=True) if meant else token)
        return respelled

    def _from_letters(self, run: Sequence[Token]) -> list[Token]:
        """The words that loose letters spell, if one of them is evidence."""
        letters = [token for token in run if token.word not in SEPARATORS]
        return [
            _joined(letters[first:last], word) if word and last - first > 1 else letters[first]
            for first, last, word in self.loose_letters.segment([token.word for token in letters], 2)
        ]

    def _from_hashtag(self, tag: Token) -> list[Token]:
        word = tag.word
        if not word.isascii() or len(word) != len(tag.text) or len(word) > 2 * LONGEST_WORD:
            return []
        pieces = [] if self._english.is_word(word) else self.loose_letters.segment(word, 3)
        if not all(piece for _, _, piece in pieces):
            return []
        return [Token(piece, tag.text[a:b], tag.start + a, tag.start + b, "word") for a, b, piece in pieces]

    def _from_pieces(self, run: Sequence[Token]) -> tuple[Token, int] | None:
        """k!ll, k*ll, mur-der: one word with signs in it, and how many tokens it takes."""
        for count in range(len(run), 1, -1):
            pieces = run[:count]
            if pieces[-1].word[0] in SEPARATORS or not self._may_be_one_word(pieces):
                continue
            # Other languages are read so loosely that a word and the marks beside it would often make another.
            is_inside = "mark" not in (pieces[0].kind, pieces[-1].kind)
            is_broken = is_inside and min(len(piece.word) for piece in pieces[::2]) <= LONGEST_FRAGMENT
            for rank, word in enumerate(self._readings(pieces)):
                if word in (self._evidence if is_broken and rank < MOST_ROMANISED else self._evidence.english):
                    return _joined(pieces, word), count
        return None

    def _may_be_one_word(self, pieces: Sequence[Token]) -> bool:
        """Not a number with its unit (100k), nor real words with a mark between them."""
        words = [token.word for token in pieces if token.kind == "word"]
        digits = sum(len(token.word) for token in pieces if token.kind == "number")
        if not digits < sum(map(len, words)) <= 2 * LONGEST_WORD:
            return False
        return pieces[0].word == "$" or not all(len(word) > 2 and self._is_real(word) for word in words)

    def _readings(self, pieces: Sequence[Token]) -> Iterator[str]:
        typed = "".join([token.word for token in pieces])
        bare = typed.translate(_WITHOUT_SIGNS)
        if len(bare) > 2 and all(bare != token.word for token in pieces):
            yield self.misspellings.meant(bare) or bare if not bare.isalpha() and bare.isascii() else bare
        if len(typed) > 3:
            yield from unmasked_latin(typed)
        if "*" in typed[1:] and len(bare) > 1 and typed.isascii() and typed.replace("*", "").isalpha():
            yield from self._evidence.starred(typed)

    def _is_real(self, word: str) -> bool:
        return self._english.is_word(word) if word.isascii() else self._evidence.in_dictionary(word)


def _is_hashtag(mark: Token, word: Token) -> bool:
    return mark.word == "#" and mark.end == word.start


def _unbroken(tokens: Sequence[Token], at: int) -> Sequence[Token]:
    """The tokens from here on that no space parts."""
    end = at + 1
    if tokens[at].kind == "link" or (tokens[at].kind == "mark" and tokens[at].word not in "$@!"):
        return ()
    while end < min(len(tokens), at + MOST_PIECES) and tokens[end].start == tokens[end - 1].end:
        word, kind = tokens[end].word, tokens[end].kind
        if kind == "link" or (kind == "mark" and (word[0] not in INSIDE_WORDS or word.startswith(".."))):
            break
        end += 1
    return tokens[at:end]


def _joined(pieces: Sequence[Token], word: str) -> Token:
    return Token(word, "".join(token.text for token in pieces), pieces[0].start, pieces[-1].end, "word", True)
