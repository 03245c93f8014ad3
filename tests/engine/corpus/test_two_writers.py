"""Two writers on one corpus: neither overwrites what the other has saved meanwhile."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from engine.corpus.layouts import write_lock
from engine.corpus.layouts.discovery import survey
from engine.corpus.layouts.status import Conflict, Review, Status, read_reviews, save_reviews
from engine.corpus.layouts.transcript_saving import TranscriptConflictError, save_transcript
from engine.formats.versions import versions_of
from engine.speech.errors import EntonaError
from tests.support import fail

NEW, CHECKED, EXCLUDED = Review(), Review(Status.CHECKED), Review(Status.EXCLUDED)
LAYOUTS = {
    "table": {"list.csv": "file,text\r\na.wav,One\r\nb.wav,Two\r\n"},
    "text files": {"a.txt": "One\n", "b.txt": "Two\n"},
}


def texts(folder):
    return [entry.text for entry in survey(folder, fail)[0]]


@pytest.fixture(params=LAYOUTS)
def corpus(request, tmp_path):
    (folder := tmp_path / "corpus").mkdir()
    for name, content in {"a.wav": "", "b.wav": "", **LAYOUTS[request.param]}.items():
        (folder / name).write_bytes(content.encode())
    return folder


def test_a_stale_transcript_is_refused_and_another_file_merges(corpus):
    a, b = survey(corpus, fail)[0]
    path = save_transcript(corpus, a, "Theirs")
    with pytest.raises(TranscriptConflictError) as conflict:
        save_transcript(corpus, a, "Ours")
    assert conflict.value.theirs == "Theirs"
    save_transcript(corpus, a, "Theirs")  # the same change is no conflict
    save_transcript(corpus, b, "Three")
    assert texts(corpus) == ["Theirs", "Three"]
    assert b"One" in versions_of(path)[0].content()


def test_a_transcript_that_reads_back_without_its_timestamp_is_no_conflict(corpus):
    a, _ = survey(corpus, fail)[0]
    save_transcript(corpus, a, text := "[00:01] Go on")
    save_transcript(corpus, a._replace(text=text), "Go off")
    assert texts(corpus)[0] == "Go off"


def test_a_table_of_other_data_is_neither_compared_nor_written(corpus):
    (other := corpus / "ratings.csv").write_text(ratings := "file,text\na.wav,Too loud\n")
    save_transcript(corpus, survey(corpus, fail)[0][0], "Ours")
    assert (texts(corpus)[0], other.read_text()) == ("Ours", ratings)


def test_a_status_and_a_note_merge(tmp_path):
    save_reviews(tmp_path, {"a": Review(note="hum")}, {"a": NEW})
    saved = save_reviews(tmp_path, {"a": CHECKED}, {"a": NEW})
    assert saved == ({"a": Review(Status.CHECKED, "hum")}, {})
    save_reviews(tmp_path, {"a": Review(note="buzz")}, {"a": Review(note="hum")})
    assert read_reviews(tmp_path) == {"a": Review(Status.CHECKED, "buzz")}


def test_a_conflict_keeps_their_review_and_notes_ours(tmp_path):
    theirs, ours = Review(Status.EXCLUDED, "clipped"), Review(Status.CHECKED, "fine")
    save_reviews(tmp_path, {"a": theirs})
    assert save_reviews(tmp_path, {"a": ours}, {"a": NEW}).conflicts == {
        "a": Conflict(ours, theirs)
    }
    assert read_reviews(tmp_path) == {"a": Review(Status.EXCLUDED, "clipped [also: checked, fine]")}


def test_writers_at_the_same_moment_lose_nothing(tmp_path):
    names = [f"{number}.wav" for number in range(12)]
    for name in names:
        (tmp_path / name).touch()
    (tmp_path / "transcripts.tsv").write_text("".join(f"{name}\tOld\n" for name in names))

    def write(entry):
        save_reviews(tmp_path, {entry.audio.name: CHECKED})
        save_transcript(tmp_path, entry, f"New {entry.name}")

    with ThreadPoolExecutor(4) as threads:
        list(threads.map(write, survey(tmp_path, fail)[0]))
    assert read_reviews(tmp_path) == dict.fromkeys(names, CHECKED)
    assert texts(tmp_path) == [f"New {number}" for number in range(12)]
    assert not (tmp_path / write_lock.LOCK_FILE).exists()


def test_a_lock_that_is_not_released_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(write_lock, "_PATIENCE", 0.01)
    with write_lock.write_lock(tmp_path), ThreadPoolExecutor(1) as thread:
        other = thread.submit(save_reviews, tmp_path, {"a": EXCLUDED})
        with pytest.raises(EntonaError, match=r"Another Entona.*entona\.lock"):
            other.result()
