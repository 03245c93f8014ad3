"""Saving a corrected transcript wherever its corpus keeps it."""

from difflib import SequenceMatcher
from pathlib import Path

from engine.corpus.layouts.discovery import Entry
from engine.corpus.layouts.recordings import Recordings
from engine.corpus.layouts.stored_transcripts import StoredTranscripts
from engine.corpus.layouts.transcript_table import REASON
from engine.corpus.layouts.write_lock import write_lock
from engine.corpus.search.words import bare, outer_punctuation, written_words
from engine.formats.beside import paths_beside, places_of
from engine.formats.files import encoder_for, read_text, replacing
from engine.formats.labels.annotations import identify
from engine.formats.labels.content import LabelFile
from engine.formats.labels.transcripts.editing import with_speech
from engine.formats.versions import keeping_version
from engine.speech.errors import EntonaError, ignore, shorten


def reworded(text: str, old_words: str, new_words: str) -> str:
    """Apply the change of labels from `old_words` to `new_words` to `text`, keeping punctuation.

    Where the text and the labels differed already, as 20 does from twenty, the text stays.
    """
    written = text.split()
    old, new = (_differences(written, written_words(words)) for words in (old_words, new_words))
    for (start, stop), words in reversed(new.items()):
        if (start, stop) in old and [*map(bare, words)] == [*map(bare, old[start, stop])]:
            continue
        if start == len(written) and start:  # the last word passes on its punctuation
            start, words = start - 1, [written[-1].rstrip(".,;:!?…"), *words]
        if old_words.islower() and words and _has_first_capital(written, start, stop):
            words = [words[0][:1].upper() + words[0][1:], *words[1:]]
        written[start:stop] = _punctuated(words, written[start:stop])
    return " ".join(written)


def _has_first_capital(written: list[str], start: int, stop: int) -> bool:
    """Return whether these words begin a sentence with a capital."""
    begins_sentence = not start or written[start - 1].endswith((".", "?", "!"))
    return begins_sentence and "".join(written[start:stop])[:1].isupper()


def _differences(written: list[str], words: list[str]) -> dict[tuple[int, int], list[str]]:
    """Map each (start, stop) range of `written` that differs from `words` to its replacement."""
    matcher = SequenceMatcher(None, [*map(bare, written)], [*map(bare, words)], autojunk=False)
    found: dict[tuple[int, int], list[str]] = {}
    for change, start, stop, first, end in matcher.get_opcodes():
        if change == "replace" and stop - start == end - first:  # word for word
            found |= {(at, at + 1): [word] for at, word in enumerate(words[first:end], start)}
        elif change != "equal":
            found[start, stop] = words[first:end]
    return found


def _punctuated(words: list[str], replaced: list[str]) -> list[str]:
    if not (words and replaced):
        return words
    before, after = outer_punctuation(" ".join(replaced))
    text = " ".join(words)
    own_before, own_after = outer_punctuation(text)
    return [("" if own_before else before) + text + ("" if own_after else after)]


class TranscriptConflictError(EntonaError):
    """Someone else has changed a transcript since it was read. `theirs` is what it says now."""

    def __init__(self, entry: Entry, theirs: str) -> None:
        super().__init__(
            "The transcript of {name} has changed on disk; it now says “{text}”.",
            name=entry.name,
            text=shorten(theirs, 200),
        )
        self.theirs = theirs


def save_transcript(folder: Path, entry: Entry, text: str) -> Path:
    """Save a transcript in its table row, or else in its own file, and return the file written.

    Raise `TranscriptConflictError` if the stored one is no longer `entry.text`.
    """
    with write_lock(folder):
        stored = StoredTranscripts(Recordings(folder)).of(entry)
        if not (stored.agrees_with(entry.text) or stored.agrees_with(text)):
            raise TranscriptConflictError(entry, stored.text)
        if stored.table is None:
            return save_beside_audio(entry.audio, text)
        stored.table.rewrite({entry.name: text})
        return stored.table.path


def save_beside_audio(audio: Path, text: str) -> Path:
    """Save a transcript in a .txt or .lab file beside the audio, never in one that holds labels."""
    path = text_file_for(audio)
    if path.exists():
        data = encoder_for(path)(with_speech(LabelFile(path, ignore), read_text(path), text))
    else:
        data = f"{text}\n".encode(errors="replace")
    with keeping_version(path, REASON), replacing(path) as temporary:
        temporary.write_bytes(data)
    return path


def text_file_for(audio: Path) -> Path:
    """Return the file that `save_beside_audio` writes, which may not exist yet."""
    for path in (path for at in places_of(audio) for path in paths_beside(at, ".txt", ".lab")):
        if not read_text(path).strip() or identify(path, ignore)[0] == "transcript":
            return path
    for suffix in (".txt", ".lab"):
        if not paths_beside(audio, suffix):
            return audio.with_suffix(suffix)
    raise EntonaError(
        "{stem}.txt holds labels; rename it, so that it can be the transcript.", stem=audio.stem
    )
