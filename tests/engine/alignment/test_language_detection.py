import pytest

from engine.alignment import language_detection
from engine.alignment.language_detection import detect_language

CATALAN = "Ahir vam anar al mercat i no hi havia gaire gent."


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("Yesterday we went to the market.", "en"),
        ("Heavy rain delayed several morning flights.", "en"),
        ("Ayer fuimos al mercado y no habia mucha gente.", "es"),
        ("EL TREN HA SALIDO CON MUCHO RETRASO", "es"),
        (CATALAN, "ca"),
        ("El tren ha sortit amb molt de retard.", "ca"),
        (f"[the door slams and they all laugh at that] {CATALAN}", "ca"),
        ("The story of the market. " + f"{CATALAN} " * 500, "ca"),
        ("Il y a beaucoup de monde au marché ce matin.", "fr"),
        ("Gestern waren wir auf dem Markt, und es war fast niemand da.", "de"),
        ("昨日は市場に行きましたが、人はあまりいませんでした。", "ja"),
        ("", None),
        ("Hola, Barcelona", None),
        ("1 2 3 4 5 6", None),
        ("a b c d e f", None),
        ("no no no no no", None),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_language_is_named_only_when_it_is_plain(text, code):
    assert detect_language(text) == code


def test_plain_english_and_spanish_do_not_load_the_model(monkeypatch):
    monkeypatch.delattr(language_detection, "_model")
    assert detect_language("She left her keys on the table.") == "en"
    assert detect_language("Por favor, marque su número de cuenta.") == "es"
