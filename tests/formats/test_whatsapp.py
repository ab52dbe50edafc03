import io
import zipfile

import pytest

STAMPS = {
    "android": "31/01/2031, 21:15 - ",
    "android, 12 hours": "1/31/31, 9:15\u202fPM - ",
    "android, german": "31.01.31, 21:15 - ",
    "android, spanish": "31/1/2031, 9:15 p.\xa0m. - ",
    "android, arabic": "٣١\u200f/١\u200f/٢٠٣١، ٩:١٥ م - ",
    "ios": "[31/01/2031, 21:15:07] ",
    "ios, 12 hours": "\u200e[1/31/31, 9:15:07\u202fPM] ",
}


def chat(stamp):
    lines = ["Asha created group “Trip: June”", "Asha: plan: meet\n\nat 5: sharp", "Ravi: <Media omitted>"]
    lines += ["\u202a+1 555 0100\u202c: ठीक है <This message was edited>", "Ravi: \u200eimage omitted"]
    return "".join(f"{stamp}{line}\n" for line in lines)


EXPECTED = [(2, "Asha", "plan: meet\n\nat 5: sharp"), (6, "+1 555 0100", "ठीक है")]


@pytest.mark.parametrize("form", STAMPS)
@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_an_exported_chat(read, form, ending):
    found = read("chat.txt", chat(STAMPS[form]).replace("\n", ending))
    assert [(m.row, m.user, m.text) for m in found.messages] == EXPECTED


def test_the_date_is_kept_as_written(read):
    assert read("chat.txt", chat(STAMPS["android"])).messages[0].date == "31/01/2031, 21:15"


@pytest.mark.parametrize("name", ["_chat.txt", "WhatsApp Chat with Asha.txt"])
def test_a_chat_packed_with_its_media(read, name):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        archive.writestr(name, chat(STAMPS["ios"]))
        archive.writestr("photo.jpg", b"\xff\xd8")
    assert [(m.row, m.user, m.text) for m in read("chat.zip", packed.getvalue()).messages] == EXPECTED


def test_a_message_cannot_hide_behind_a_notice(read):
    text = "Messages and calls are end-to-end encrypted. Bring the keys"
    assert read("chat.txt", f"{STAMPS['android']}Asha: {text}").texts == [text]


@pytest.mark.parametrize(
    ("line", "user", "text"),
    [
        ('Ravi "Boss" K: bring the keys', 'Ravi "Boss" K', "bring the keys"),
        ('Ravi “Boss”: he said "go"', "Ravi “Boss”", 'he said "go"'),
        ("Ravi\xa0:\xa0bring the keys", "Ravi", "bring the keys"),
        ("bring the keys", None, "bring the keys"),
    ],
)
def test_no_dated_line_is_lost_for_its_sender(read, line, user, text):
    stamp = STAMPS["android"]
    found = read("chat.txt", f"{stamp}Asha: hello\n{stamp}{line}\n")
    assert [(m.user, m.text) for m in found.messages[1:]] == [(user, text)]


@pytest.mark.parametrize(
    "notice",
    [
        "Ravi left",
        "Asha added Ravi",
        "Ravi joined using this group's invite link",
        'Asha changed the subject from "Trip" to "Trip: June"',
        "Your security code with Ravi changed. Tap to learn more.",
    ],
)
def test_notices_are_passed_over(read, notice):
    stamp = STAMPS["android"]
    assert read("chat.txt", f"{stamp}{notice}\n{stamp}Asha: hello\n").texts == ["hello"]
