"""The rule language."""

import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.speech.phones import Phone, spell
from engine.text.language import load_language
from engine.text.rules.reader import read_rules
from engine.text.rules.tokens import RuleError

PHONES = load_language("es").phones
FILE, VARIETY = Path("rules.txt"), Path("variety.txt")
CLASSES = "V = {a e i o u}\nC = {b d f k l m n p ɾ s t}\n"


def said(text, words, variety=""):
    rules = read_rules({FILE: text, VARIETY: variety}, PHONES)
    tapes = rules.phrase([rules.word(word)[0] for word in words.split()])
    return " | ".join(spell(tape.phones) for tape in tapes)


@pytest.mark.parametrize(
    ("rules", "words", "phones"),
    [
        ("ch -> tʃ\nh -> 0\nx → k s", "hachex", "a tʃ e k s"),
        ("∅ -> e / # _ s C", "spa sal", "e s p a | s a l"),
        ("0 -> a / _ b\nb -> p", "bb", "a p a p"),
        ("{b d} -> {β ð} / V _ V", "badeb", "b a ð e b"),
        ("s -> x / _ #, _ C ; two contexts", "sasts", "s a x t x"),
        ("s -> x / _ #,\n  ; a comment\n  _ C", "sasts", "s a x t x"),
        ("[indented]\n  a -> e\n  o -> u", "ao", "e u"),
        ("a -> e / _ !{V #}", "aata", "a e t a"),
        ("a -> e / (pl | k) C? _ s+ #", "plass ktas ta", "p l e s s | k t e s | t a"),
        ("a -> b\nb -> a", "ab", "b a"),
        ("a -> b\n[later]\nb -> d", "ab", "d d"),
        ("a -> e / _ s\na -> o", "asa", "e s o"),
        ("a -> a a", "a", "a a"),
        ("V -> V1 / _ C* V C* #\n[more]\no1 -> w e\no0 -> u", "solo", "s w ˈe l u"),
        ("[closed, syllables]\ne -> i / _ C .", "pestepɾe", "p i s t e p ɾ e"),
        ("[across words]\nn -> m / _ # p\ns -> x / _ ##", "un pas mas", "u m | p a s | m a x"),
        ("h -> 0\n[exceptions]\nOK = ho kei\nPa = /p 'e/", "ok PA", "o k e i | p ˈe"),
        ("", "São d’a ß g", "s a o | d a | s s | ɡ"),
    ],
)
def test_rules(rules, words, phones):
    assert said(CLASSES + rules, words) == phones


def test_a_variety_goes_on_from_its_base():
    base = CLASSES + "z -> θ\na -> o\n[exceptions]\nx = /θ a/\ny = za"
    assert said(base, "za x y", "θ -> s / _ V\n[exceptions]\ny = i") == "s o | s a | i"


def test_each_phone_remembers_its_rules():
    (tape,) = read_rules({FILE: "c -> k\n[next]\nk -> x / _ e,\n  _ a"}, PHONES).word("ca")
    assert [[place[1:] for place in trail] for trail in tape.trails[1:-1]] == [[(1, 1), (4, 3)], []]


def test_a_letter_without_a_rule_is_a_stray():
    rules = read_rules({FILE: ""}, PHONES)
    assert rules.strays(rules.word("aøц")[0]) == {Phone("ø"), Phone("ц")}


@pytest.mark.parametrize(
    ("rules", "line", "column", "reason"),
    [
        ("a b", 1, 4, "expected “->”"),
        ("\na -> ", 2, 5, "0 for nothing"),
        ("a -> b / c", 1, 11, "“_”"),
        ("a -> b / _ Vowel", 1, 12, "no class “Vowel”"),
        ("a -> b / _ c,\n   (d _", 2, 7, "“)”"),
        ("V = {a ei}", 1, 8, "not one letter or phone"),
        ("{a e} -> {i o u}", 1, 10, "same size"),
        ("a* -> b", 1, 1, "belong in the context"),
        ("a -> #", 1, 6, "belong in the context"),
        ("a -> ˈa", 1, 6, "as in a1"),
        ("Ñ -> n", 1, 1, "small letters"),
        ("[step, backwards]", 1, 8, "options"),
        ("word = other", 1, 1, "[exceptions]"),
        ("[exceptions]\nword = /w ø/", 2, 9, "not a phone"),
        ("[exceptions]\na -> b", 2, 1, "belongs to a [step]"),
        ("[step]\na -> a a\n" * 50, 15, 1, "many times its length"),
        ("X = a\n" + "X = X X\n" * 50, 10, 5, "400 symbols"),
        ("X = a\n" + "X = X*\n" * 50, 22, 5, "20 brackets"),
        ("a -> b / _ " + "(" * 5000, 1, 33, "20 brackets"),
        ("[step]\n" * 101, 101, 1, "100 steps"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_faults_have_a_place(rules, line, column, reason):
    place = f"rules.txt, line {line}, column {column}: "
    with pytest.raises(RuleError, match=f"{place}.*{re.escape(reason)}"):
        said(rules, "a")


def test_nested_repeats_do_not_backtrack():
    assert said("e -> o / # ((a*)* | a+)* b _", "a" * 2000 + "e").endswith("a e")


PATTERNS = st.recursive(
    st.sampled_from(["a ", "b ", "{a d} "]),
    lambda inner: (
        st.builds("{}{}".format, inner, inner)
        | st.builds("({}|{}){}".format, inner, inner, st.sampled_from(["", "?", "*", "+"]))
    ),
    max_leaves=5,
)


@settings(max_examples=60)
@given(PATTERNS, PATTERNS, st.text("abd", max_size=8))
def test_contexts_match_as_regular_expressions_do(before, after, word):
    left, right = (each.translate(str.maketrans("{}", "[]", " ")) for each in (before, after))
    expected = [
        "e" if re.search(f"{left}$", word[:i]) and re.match(f"a{right}", word[i:]) else letter
        for i, letter in enumerate(word)
    ]
    assert said(f"a -> e / {before} _ {after}", word).split() == expected


@given(st.lists(st.sampled_from([*"aeV#.{}()[]|/_,=*+?!01;\n ", "->", "\n ", "V = {a e}\n"])))
def test_any_text_is_rules_or_a_fault_inside_it(signs):
    text = "".join(signs)
    try:
        phones = said(text, "a mea")
    except RuleError as error:
        line = text.split("\n")[error.place.line - 1]
        assert error.place.column <= len(line) + 1  # noqa: PT017
    else:
        assert phones.count("|") == 1
