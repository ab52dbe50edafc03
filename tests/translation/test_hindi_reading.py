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
        # Conditions
        ("police ko bataya to pachtaoge", "if you tell police"),
        ("agar paise nahi diye to dukan jala denge", "if you do not give money"),
        ("naukri chahiye to paise do", "if you need job"),
        ("जब तक पैसा न आए, दरवाज़ा मत खोलना", "until money comes"),
        ("तुम न होते तो मैं मर जाता", "if you were not then i would die"),
        # Who is meant
        ("महिला ने कहा कि उसने कुछ नहीं देखा", "that she did not see"),
        ("मेरी बहन को उसने मारा", "he hit my sister"),
        ("लड़की चिल्लाई तो उसने मारा", "he hit"),
        ("पुलिस का कहना है कि वह बेकसूर है", "police say"),
        ("मुझसे गलती हो गई", "i made a mistake"),
        ("tumse milna hai", "meet you"),
        ("bahut darr lag raha hai", "i am afraid"),
        ("usko bolo ki mujhe call kare", "he should call me"),
        ("koi zinda nahi bachega", "nobody will survive"),
        ("वो लोग मुझे बेच देंगे", "they will sell me"),
        # Having, comparing and time
        ("मेरे दो बच्चे हैं", "i have two children"),
        ("galti meri thi", "was mine"),
        ("tujhe jeene ka koi haq nahi", "you do not have any right to live"),
        ("wo mujhse bada hai", "bigger than me"),
        ("wo kal se gayab hai", "since yesterday"),
        ("mai 3 saal se yaha rehta hu", "for 3 years"),
        ("kal tak 50k bhejo", "send 50 thousand by tomorrow"),
        ("do ghante lagenge", "will be needed"),
        ("हादसे में 100 से ज़्यादा लोग मारे गए", "more than 100 people were killed"),
        ("दुकान बंद रहेगी तो घरवाले पैसे लेकर आएँगे", "family members will take money"),
        ("कल ताला खुलेगा", "lock will open"),
        ("मंत्री ने बताया कि एक बस जली", "said that a bus burned"),
        ("mujhe lagta hai ki wo yaha rehta hai", "i think that he lives here"),
        # Questions and negation
        ("kya kar rahe ho tum", "what you are doing"),
        ("tum ro kyu rahi ho", "why you are crying"),
        ("tumne mujhe bataya kyu nahi", "why you did not tell me"),
        ("बाबू बिना रिश्वत लिए काम नहीं करता", "does not work without taking a bribe"),
        ("andar kya hai mat puch", "do not ask"),
        # Romanised look-alikes
        ("koi mera phone cheen ke bhag gaya", "snatched my phone"),
        ("mujhe jana hoga", "i will have to go"),
        ("usne FIR likhi", "police report"),
        ("usne mujhe kamre me band kar diya", "locked me up"),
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
        ("sharab peeke mujhe marte hai", "let us"),
        ("yaar bhook se mar raha hu", "stab"),
        ("ghar me ghus ke marunga", "bribe"),
        ("घर खाली है", "eat"),
        ("fir me bhi chalunga", "police"),
        ("ye meetings meri jaan le lengi", "we will"),
        ("जीजा दो दिन से गायब हैं", "live"),
    ],
)
def test_nothing_is_invented(text, invented):
    assert invented not in english(text)
