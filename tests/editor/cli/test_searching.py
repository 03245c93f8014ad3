"""Searching and replacing on the command line and from Python."""

import json
import shutil
from pathlib import Path

import pytest

import engine

VOICE = Path(__file__).parents[2] / "fixtures" / "voice-1"


@pytest.fixture
def corpus():
    ignored = shutil.ignore_patterns("*.npy", "*.json")
    return Path(shutil.copytree(VOICE, "corpus", ignore=ignored))


def test_searching(entona, corpus):
    (corpus / "2.TextGrid").unlink()  # so its phones must come from the aligner
    status, output, _ = entona("corpus", "search", corpus, "/# b [l]/ &in blue", "--json")
    [hit] = json.loads(output)
    assert (status, hit["file"], hit["tier"], hit["label"]) == (0, "2.opus", "phones", "l")
    assert 0 < hit["start"] < hit["end"]
    _, output, _ = entona("corpus", "search", corpus, "^(blue|kitchen)$", "--regex")
    rows = [line.split("\t") for line in output.splitlines()]
    assert [(row[0], bool(row[2]), row[5]) for row in rows] == [
        ("1.opus", True, "kitchen"),
        ("2.opus", False, "blue"),
    ]


def test_replacing_previews_until_it_is_told_to_apply(entona, corpus):
    table, grid = corpus / "transcripts.tsv", corpus / "2.TextGrid"
    before = table.read_bytes(), grid.read_bytes()
    _, preview, _ = entona("corpus", "replace", corpus, "blue", "red")
    assert preview.endswith("blue\tflower pot\tred\n")
    assert (table.read_bytes(), grid.read_bytes()) == before
    assert entona("corpus", "replace", corpus, "blue", "red", "--apply")[:2] == (0, preview)
    assert ("red flower" in table.read_text(), '"red"' in grid.read_text("utf-8")) == (True, True)
    grid.write_bytes(theirs := grid.read_bytes() + b"\n")
    status, _, errors = entona("corpus", "undo-replace", corpus)
    assert (status, "2.TextGrid has changed since" in errors) == (1, True)
    assert (table.read_bytes(), grid.read_bytes()) == (before[0], theirs)


def test_from_python(corpus):
    before = engine.search_corpus(corpus, "^k$", tier="phones", regex=True)
    preview = engine.replace_in_corpus(corpus, "/k/", "ɡ")
    assert before
    assert preview == [{**hit, "new": "ɡ"} for hit in before]
    assert engine.replace_in_corpus(corpus, "/k/", "ɡ", apply=True) == preview
    assert engine.search_corpus(corpus, "/k/") == []
    assert engine.undo_replace(corpus) == [corpus / f"{number}.TextGrid" for number in "123"]
    assert engine.search_corpus(corpus, "/k/") == before
