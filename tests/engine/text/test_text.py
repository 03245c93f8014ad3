import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.speech.errors import EntonaError, ignore
from engine.speech.phones import spell
from engine.speech.syllables import syllable_starts
from engine.speech.utterance import Ending
from engine.text.language import load_language
from engine.text.preferences import PronunciationPreferences
from engine.text.sentences import split_sentences
from engine.text.transcribe import NothingToSayError, transcribe
from tests.support import fail

ENGLISH = load_language("en")


def words(text, notify=fail):
    return transcribe(text, ENGLISH, PronunciationPreferences(), notify).words


@pytest.mark.parametrize(
    ("written", "spoken"),
    [
        ("42", "forty two"),
        ("1,204,000", "one million two hundred four thousand"),
        ("in 1984", "in nineteen eighty four"),
        ("the 1990s", "the nineteen nineties"),
        ("-3.14", "minus three point one four"),
        ("the 21st", "the twenty first"),
        ("$1.05", "one dollar and five cents"),
        ("€3.5 million", "three point five million euros"),
        ("at 7:05", "at seven oh five"),
        ("50% of 007", "fifty percent of zero zero seven"),
        ("Dr. Lee & Mrs. Day", "doctor Lee and missus Day"),
        ("a well-known “fact”", "a well known fact"),
        ("it’s 5 p.m.", "it's five P. M."),
        ("XQZ", "X. Q. Z."),
    ],
)
def test_written_forms(written, spoken):
    assert " ".join(word.text for word in words(written)) == spoken


@pytest.mark.parametrize(
    ("text", "sentences"),
    [
        ("Will it rain today? Take a coat.", ["Will it rain today?", "Take a coat."]),
        ("Dr. Lee paid 3.5 dollars. Why?", ["Dr. Lee paid 3.5 dollars.", "Why?"]),
        ("“Go!” she said. J. Smith left.", ["“Go!” she said.", "J. Smith left."]),
        ("A title\n\nA line that is\nwrapped.", ["A title", "A line that is wrapped."]),
    ],
)
def test_sentences(text, sentences):
    assert split_sentences(text, ENGLISH) == sentences


def test_dictionary_phones_stress_and_endings():
    said = words("Rain, today?")
    assert [spell(word.phones) for word in said] == ["ɹ ˈeɪ n", "t ə d ˈeɪ"]
    assert [word.ending for word in said] == [Ending.UNFINISHED, Ending.QUESTION]
    assert [word.span for word in said] == [(0, 4), (6, 11)]


def test_an_unknown_word_is_guessed():
    assert spell(words("blorft")[0].phones) == "b l ˈɔ ɹ f t"


def test_the_changes_before_a_vowel():
    assert [spell(words(text)[0].phones) for text in ("the pear", "the apple")] == ["ð ə", "ð i"]


def test_what_cannot_be_read_is_reported():
    notices = []
    assert [word.text for word in words("Hi 😀 there 東京", notices.append)] == ["Hi", "there"]
    assert notices == ["Left out “😀 東京”, which cannot be read aloud."]


@pytest.mark.parametrize("typed", ["ɹ ˈeɪ n", "ˈreɪn", "/'r\\eIn/", "R EY1 N", "r ey1 n"])
def test_phones_are_typed_in_any_alphabet(typed):
    assert spell(ENGLISH.phones.parse(typed)) == "ɹ ˈeɪ n"


def test_arpabet_in_small_letters_is_not_taken_for_ipa():
    assert spell(ENGLISH.phones.parse("sh eh d")) == "ʃ ɛ d"
    assert spell(ENGLISH.phones.parse("j u z")) == "j u z"


def test_a_foreign_phone_is_named():
    with pytest.raises(EntonaError, match="“ø”"):
        ENGLISH.phones.parse("bø")


def test_syllables_take_the_longest_rising_onset():
    assert syllable_starts(["ɪ", "m", "p", "ɹ", "ˈu", "v", "ɪ", "ŋ"]) == [0, 2, 5]


@given(st.text(max_size=40) | st.text("0123456789$£.,:-%' sthdA", max_size=30))
def test_any_text_is_read_or_refused(text):
    try:
        said = words(text, ignore)
    except NothingToSayError:
        return
    assert all(word.phones and text[slice(*word.span)] for word in said)
