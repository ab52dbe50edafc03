import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mstd.formats import ReadOptions, UnreadableFile, limits
from mstd.formats.messages import Source
from mstd.formats.parsing import parse

ROWS = [["1", "asha", 'Hello, you; "dear"'], ["2", "ravi", "two\nlines"], ["3", "omar", "007"]]


def table(header=("id", "user", "text"), rows=ROWS, **dialect):
    saved = io.StringIO()
    csv.writer(saved, **dialect).writerows([header, *rows])
    return saved.getvalue()


AS_PEOPLE_SAVE_IT = {
    "commas": table(),
    "semicolons": table(delimiter=";"),
    "tabs": table(delimiter="\t"),
    "bars": table(delimiter="|"),
    "sep line": "sep=;\r\n" + table(delimiter=";"),
    "all quoted": table(quoting=csv.QUOTE_ALL),
    "unix line ends": table(lineterminator="\n"),
    "old mac line ends": table().replace("\r\n", "\r"),
    "no last line end": table().rstrip(),
    "empty rows": "\r\n" + table().replace("\r\n", "\r\n\r\n,,\r\n"),
    "title": "Messages of March\r\n\r\n" + table(),
    "padded title": "Summary,March,\r\n" + table(),
    "case and spaces": table((" ID", "User Name ", " TEXT ")),
    "unnamed index": table(("", "user", "text")),
    "empty last columns": table().replace("\r\n", ",,\r\n"),
    "unfamiliar name": table(("id", "user", "utterance")),
    "arabic names": table(("رقم", "المرسل", "النص")),
    "joined files": table(rows=ROWS[:1]) + "\ufeff" + table(rows=ROWS[1:]),
}


@pytest.mark.parametrize("form", AS_PEOPLE_SAVE_IT)
def test_a_table_as_people_save_it(read, form):
    found = read("a.csv", AS_PEOPLE_SAVE_IT[form])
    assert [[m.user, m.text] for m in found.messages] == [row[1:] for row in ROWS]
    assert found.problems == []


@pytest.mark.parametrize(
    ("content", "texts"),
    [
        ("text\nHello, you\nbye\n", ["Hello, you", "bye"]),
        ("first message\nsecond message\n", ["first message", "second message"]),
        ("a b\nc d\ne f\ng h\ntext\n", ["a b", "c d", "e f", "g h", "text"]),
        ("id,text\n1,Hello, you\n", ["Hello, you"]),
        ('id,text\n1,"He said "no" to me"\n', ['He said "no" to me']),
        (",kind,text\n0,sms,hello\n1,sms,bye\n", ["hello", "bye"]),
        ("1,sms,see you at noon\n2,sms,bye for now\n3,sms,ok then\n", ["see you at noon", "bye for now", "ok then"]),
        ("ham\tsee you at noon\nham\ttext\nham\tbye for now\n", ["see you at noon", "text", "bye for now"]),
    ],
)
def test_no_message_is_lost_to_an_untidy_table(read, content, texts):
    assert read("a.csv", content).texts == texts


def test_a_first_row_that_may_be_a_message_is_mentioned(read):
    found = read("a.csv", "asha,good morning\nravi,see you at noon\n")
    assert [(p.row, "taken for the header" in p.cause) for p in found.problems] == [(1, True)]


@pytest.mark.parametrize(
    ("rest", "texts", "skipped"),
    [
        ('2,"never closed,x\n3,three,x\n', ["one", "three"], [3]),
        ('2,"never closed,x\n3,"three, too",x\n', ["one", "three, too"], [3]),
        ("2\n3,three,x\n", ["one", "three"], [3]),
        ("2,too,many,cells\n3,three,x\n", ["one", "three"], [3]),
        ("2,two,x\n3,thr", ["one", "two"], [4]),
        ('2,two,x\n3,"thr', ["one", "two"], [4]),
    ],
)
def test_a_broken_row_is_reported_by_number_and_the_rest_goes_on(read, rest, texts, skipped):
    found = read("a.csv", "id,text,note\n1,one,x\n" + rest)
    assert (found.texts, found.skipped) == (texts, skipped)


def test_rows_are_numbered_as_a_spreadsheet_shows_them(read):
    assert [m.row for m in read("a.csv", "Title\n\n" + table()).messages] == [4, 5, 6]


TWO_TEXTS = "question,answer,Phone No\nhow are you today,very well thank you,+1 555 0100\n"


def test_columns_are_listed_where_none_is_obvious(read):
    with pytest.raises(UnreadableFile, match=r"--column\. Its columns: question, answer, Phone No"):
        read("a.csv", TWO_TEXTS)


@pytest.mark.parametrize("column", ["answer", " Answer", "2"])
def test_columns_by_name_or_number(read, column):
    (message,) = read("a.csv", TWO_TEXTS, column=column, user_column="question", keep=("phone_no",)).messages
    assert (message.text, message.user) == ("very well thank you", "how are you today")
    assert message.details == {"phone_no": "+1 555 0100"}


@pytest.mark.parametrize("option", ["column", "user_column"])
def test_a_missing_column_is_named(read, option):
    with pytest.raises(UnreadableFile, match=r"no column 'nope'\. Its columns: id, user, text"):
        read("a.csv", table(), **{option: "nope"})


def test_a_missing_column_to_keep_is_only_a_warning(read):
    found = read("a.csv", table(), keep=("phone",))
    assert (found.messages[0].details, len(found.problems)) == ({"phone": ""}, 1)


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.lists(st.text('ab ,;"\nक', max_size=12), max_size=6), st.sampled_from(",;"))
def test_what_the_csv_module_writes_is_read_back(texts, delimiter):
    saved = table(("id", "text", "note"), [[n, text, "x"] for n, text in enumerate(texts)], delimiter=delimiter)
    found = parse(io.BytesIO(saved.encode()), Source("a.csv", ReadOptions(), pytest.fail))
    assert [message.text for message in found] == [text.strip() for text in texts]


def test_an_over_long_cell_of_many_lines_names_the_limit(read):
    cell = ("word " * 200 + "\n") * (limits.MAX_CELL_CHARS // 1000 + 5)
    found = read("a.csv", f'user,text\nasha,one\nravi,"{cell}"\nomar,three\n')
    assert found.texts == ["one", "three"]
    assert (found.problems[0].row, "limit of 1,000,000 characters" in found.problems[0].cause) == (3, True)


@pytest.mark.parametrize("lines", [["Yes, message", "call me, Ravi", "ok, bye"], ["hi", "thanks, text", "ok, bye"]])
def test_prose_with_commas_is_not_taken_for_a_table(read, lines):
    assert read("a.txt", "\n".join(lines)).texts == lines


@pytest.mark.parametrize("header", ["user, text", "who,text", "who\t text"])
def test_a_table_is_still_told_in_a_text_file(read, header):
    delimiter = "\t" if "\t" in header else ","
    assert read("a.txt", f"{header}\nasha{delimiter} good morning\n").texts == ["good morning"]


@pytest.mark.parametrize("content", ["user,label,phone\nasha,none,+1 555 0100\n", "user,date\nasha,1 May\n"])
def test_a_table_without_its_text_is_not_scanned_by_another_column(read, content):
    with pytest.raises(UnreadableFile, match="cannot tell which column holds the text"):
        read("a.csv", content)
