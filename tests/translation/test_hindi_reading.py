"""Hindi sentences, all the way to English."""

import pytest

from mstd.languages.identify import identify
from mstd.languages.registry import Languages
from mstd.text.tokens import tokenise
from mstd.translation.dictionary import DictionaryTranslator, render

TRANSLATOR = DictionaryTranslator(Languages())


def english(text):
    return render(TRANSLATOR.translate(tokenise(text), identify(text))).lower()


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        # A verb that comes early
        ("बदमाशों ने व्यापारी को मार दी गोली", "miscreants shot trader"),
        ("नौकर ने मालिक को उतारा मौत के घाट", "servant murdered owner"),
        ("जंगल में मिली युवती की लाश", "corpse of young woman was found"),
        # Verbs that are not the main one
        ("छत पर सो रहे युवक को पुलिस ने पकड़ा", "young man that is sleeping"),
        ("गिरोह से जुड़े आरोपी को पुलिस ने पकड़ा", "accused that was linked to gang"),
        ("पत्नी को मार शव नाले में फेंका", "killed wife and threw body"),
        ("वह बिना पूछे चला गया", "without asking"),
        ("छात्रा से छेड़छाड़ करने वाला शिक्षक निलंबित", "teacher that molests student"),
        # A sense that the object decides
        ("चोरों ने गहने उड़ाए", "stole jewellery"),
        ("हम पुल उड़ाएंगे", "blow up bridge"),
        ("वह ड्रोन उड़ाएगा", "fly drone"),
        ("हम मोबाइल पार करेंगे", "steal mobile"),
        ("हम नदी पार करेंगे", "cross river"),
        ("फोन खरीदने से पहले जान लें ये बातें", "know these things"),
        ("उसकी जान लो", "kill him"),
        ("photo delete maar dunga", "i will delete photo"),
        ("mera aadmi paise pahuncha dega", "my man will deliver money"),
        # Who speaks, and whose it is
        ("कहां करें शिकायत", "where to complain"),
        ("पड़ोसी का पेड़ काटा", "someone cut"),
        ("apna ladka kal aayega", "our boy"),
        ("wo apne ghar jayega", "his house"),
        ("आशा ने कहा कि आशा है", "asha said that there is hope"),
        # English order and number
        ("तुझे जिंदा नहीं छोड़ूंगा", "leave you alive"),
        ("मैं उसका गला काटूंगा", "slit his throat"),
        ("tera phone hamare paas hai", "we have your phone"),
        ("मैं दो दिन रुकूंगा", "two days"),
    ],
)
def test_a_sentence_reads_as_english(text, expected):
    assert expected in english(text)


@pytest.mark.parametrize(
    ("text", "invented"),
    [
        ("बम बम भोले", "bomb"),
        ("नए फोन की लॉन्चिंग कल होगी", "lynch"),
        ("ये कपड़े आप पर सूट करते हैं", "shoot"),
        ("बैंक में मकान बंधक रखा है", "hostage"),
        ("सब कुछ बिगाड़ देती हैं", "let us"),
        ("अब क्या कर दे", "should"),
    ],
)
def test_nothing_is_invented(text, invented):
    assert invented not in english(text)
