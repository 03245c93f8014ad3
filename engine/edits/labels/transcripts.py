"""A recording's transcript as the user edits it, and how an edited one relates to it."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import count, groupby

from engine.alignment.word_turns import as_plain_text, transcript_of_words
from engine.document.correspondence import matched
from engine.document.model import RecordedSource
from engine.edits.labels.merge_plan import bare_words, comparable
from engine.formats.labels.transcripts.plain import parse_transcript
from engine.speech.tiers import IntervalTier, Labels
from engine.speech.transcript import Transcript, Turn

_SAME_SPEAKER = 0.9  # the share of their words that a renamed speaker has kept


def current_transcript(source: RecordedSource) -> Transcript:
    """Return the transcript as it was given, or else one made from the present word labels."""
    words = source.transcript or transcript_of_words(source.speech.labels, source.text)
    return words or parse_transcript(source.text)


def editable_text(source: RecordedSource) -> str:
    """Return the transcript for editing: on one line, or with a line for each speaker's turn."""
    transcript = current_transcript(source)
    return as_plain_text(transcript) if any(transcript.speakers) else source.text


def transcript_as_edited(source: RecordedSource) -> Transcript:
    """Return the transcript that an edit starts from, which may differ from the word labels."""
    return source.transcript or _with_speakers(parse_transcript(source.text), source.speech.labels)


def edited_transcript(source: RecordedSource, text: str) -> Transcript:
    """Read an edited text, with the speakers and times that the recording has for its turns."""
    old = current_transcript(source)
    new = _with_speakers(_parsed(text, old.speakers), source.speech.labels)
    return with_known_times(new, old)


def with_same_words(source: RecordedSource, transcript: Transcript) -> RecordedSource | None:
    """Return the recording with a transcript that differs only in punctuation, or else None."""

    def words(of: Transcript) -> list[tuple[str, str]]:
        return [(turn.speaker, word) for turn in of.turns for word in bare_words(turn.text)]

    old = transcript_as_edited(source)
    if not source.speech.labels.word_tiers or old.text == transcript.text:
        return None
    if words(old) != words(transcript):
        return None
    return replace(source, text=transcript.text, transcript=transcript, is_corrected=True)


def with_known_times(new: Transcript, old: Transcript) -> Transcript:
    """Give each unchanged turn the times that it had, so that overlapping turns stay so."""
    turns = [turn._replace(line=0) for turn in new.turns]
    for i, j in matched(*(as_plain_text(each).split("\n") for each in (old, new))):
        if turns and old.turns and turns[j].start is None:
            turns[j] = old.turns[i]
    return Transcript(tuple(turns), new.language)


def renamed_speakers(old: Labels, new: Labels) -> dict[str, str]:
    """Map the name of each speaker who has gone to that of a new one who has the same words."""
    gone = {name: _keys(t) for name, t in old.word_tiers.items() if name not in new.word_tiers}
    renamed = {}
    for name, tier in new.word_tiers.items():
        if name and name not in old.word_tiers | old.phone_tiers:
            words = _keys(tier)
            for old_name, own in gone.items():
                if len(matched(own, words)) >= _SAME_SPEAKER * max(len(own), len(words)):
                    renamed[old_name] = name
                    del gone[old_name]
                    break
    return renamed


def _parsed(text: str, speakers: Iterable[str]) -> Transcript:
    """Parse a text in which these speakers label lines, even one such as “f01” that is no name."""
    unused = (name for number in count(1) if (name := f"Speaker {number}") not in text)
    aliases = dict(zip(filter(None, speakers), unused, strict=False))

    def aliased(line: str) -> str:
        name = next((name for name in aliases if line.startswith(f"{name}:")), None)
        return aliases[name] + line.removeprefix(name) if name else line

    transcript = parse_transcript("\n".join(map(aliased, text.split("\n"))))
    names = {alias: name for name, alias in aliases.items()}
    turns = (t._replace(speaker=names.get(t.speaker, t.speaker)) for t in transcript.turns)
    return Transcript(tuple(turns), transcript.language)


def _with_speakers(transcript: Transcript, labels: Labels) -> Transcript:
    """Share out a text that names no speaker, as a corpus's is, among those of the labels."""
    if any(transcript.speakers) or len(labels.word_tiers) < 2:
        return transcript
    tokens = transcript.text.split()
    keys, owners = comparable(tokens), dict[int, str]()
    for speaker, tier in sorted(labels.word_tiers.items(), key=lambda item: -len(item[1])):
        free = [index for index in range(len(tokens)) if index not in owners]
        owners |= {free[j]: speaker for _, j in matched(_keys(tier), [keys[i] for i in free])}
    speaker = owners[min(owners)] if owners else next(iter(labels.word_tiers))
    speakers = [speaker := owners.get(index, speaker) for index in range(len(tokens))]
    runs = groupby(zip(speakers, tokens, strict=True), lambda pair: pair[0])
    turns = (Turn(" ".join(token for _, token in run), name) for name, run in runs)
    return Transcript(tuple(turns), transcript.language)


def _keys(words: IntervalTier) -> list[str]:
    return comparable([word.label for word in words.spoken()])
