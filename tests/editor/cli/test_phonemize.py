"""`phonemize` and `languages`."""

from pathlib import Path

import pytest

from engine.text.language import user_languages


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_line_for_each_line(entona, encoding):
    Path("in.txt").write_text("Año. Sí\n\n  \n...\nmás\x0cpan\n\n", encoding, newline="\r\n")
    status, out, err = entona("phonemize", "--lang", "es", "--file", "in.txt")
    assert (status, out) == (0, "ˈaɲo sˈi\n\n\n\nmˈas pˈan\n\n")
    assert err.count("\n") == 1
    assert "in.txt, line 4" in err


@pytest.mark.parametrize(
    ("alphabet", "out"),
    [("ipa", "ɹˈɛd ʃˈu"), ("X-SAMPA", 'r\\"Ed S"u'), ("arpabet", "R EH1 D | SH UW1")],
)
def test_alphabets(entona, alphabet, out):
    assert entona("phonemize", "--alphabet", alphabet, "red shoe") == (0, out + "\n", "")


def test_groups(entona):
    _, out, _ = entona("phonemize", "--lang=es", "--groups", "Si la casa es tuya, ¿sales? ¡Sí! No.")
    assert out == (
        "[si la kˈasa] [ˈes] [tˈuʝa] (unfinished) [sˈales] (question) "
        "[sˈi] (exclamation) [nˈo] (statement)\n"
    )


def test_a_basic_language_is_marked(entona):
    status, out, err = entona("phonemize", "--lang", "ru", "мир")
    assert (status, out) == (0, "mʲˈir\n")
    assert "basic" in err
    listed = entona("languages")[1].splitlines()
    assert {"ru\tRussian\tbasic", "es\tSpanish (Castilian)\tfull"} <= set(listed)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((), "either the text"),
        (("--lang", "xx", "a"), "entona languages"),
        (("--alphabet", "morse", "a"), "ipa, xsampa, arpabet"),
        (("--file", "none.txt"), "Cannot read none.txt"),
    ],
)
def test_bad_input(entona, arguments, message):
    status, out, err = entona("phonemize", *arguments)
    assert (status, out, err.count("\n")) == (1, "", 1)
    assert message in err


def test_a_fault_in_the_users_rules_names_its_place(entona):
    rules = user_languages() / "es" / "rules.txt"
    rules.parent.mkdir(parents=True)
    rules.write_text("a -> e\no -> u / V _\n")
    status, _, err = entona("phonemize", "--lang", "es", "hola")
    assert status == 1
    assert f"{rules}, line 2, column 10" in err
