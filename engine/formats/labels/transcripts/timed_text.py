"""What subtitles, CHAT and recognisers' files have in common, and its conversion to tiers."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from engine.formats.audio import MAX_HOURS
from engine.formats.labels import rows
from engine.formats.labels.content import LabelFile
from engine.formats.labels.transcripts.notes import normalise_notes
from engine.speech.errors import and_more, shorten
from engine.speech.tiers import Interval, Labels, speaker_tier_name
from engine.speech.transcript import Transcript, Turn

_PAUSE = 0.5  # seconds between words, after which a new turn begins
_LONGEST_TURN = 8.0  # seconds
_SECONDS_PER_CHARACTER = 0.07
_SHORTEST = 0.01  # seconds
_OTHER_LANGUAGE_NAMES = (
    "eng:en spa:es cat:ca fra:fr fre:fr deu:de ger:de ita:it por:pt nld:nl dut:nl swe:sv dan:da "
    "nor:nb nob:nb no:nb fin:fi isl:is pol:pl ces:cs slk:sk slv:sl hrv:hr srp:sr bul:bg rus:ru "
    "ukr:uk ron:ro hun:hu ell:el tur:tr heb:he ara:ar fas:fa hin:hi tam:ta tha:th vie:vi ind:id "
    "jpn:ja kor:ko zho:cmn zh:cmn eus:eu cym:cy gle:ga est:et lav:lv lit:lt afr:af swa:sw "
    "english:en spanish:es catalan:ca french:fr german:de italian:it portuguese:pt dutch:nl"
)
_LANGUAGE_CODES = dict(pair.split(":") for pair in _OTHER_LANGUAGE_NAMES.split())


class TimedText(NamedTuple):
    """A file's utterances and its timed words, in the file's order. Either may be empty."""

    utterances: Sequence[Turn] = ()
    words: Sequence[Turn] = ()
    language: str = ""

    @property
    def has_times(self) -> bool:
        return any(map(_is_timed, (*self.utterances, *self.words)))

    def transcript(self) -> Transcript:
        """Return the utterances in order of time, or else the words, grouped in short turns."""
        turns = self.utterances or list(group_words(self.words))
        tidied = (turn._replace(text=normalise_notes(turn.text)) for turn in _in_order(turns))
        language = self.language.strip().lower()
        language = _LANGUAGE_CODES.get(language, language if len(language) <= 3 else "")
        return Transcript(tuple(turn for turn in tidied if turn.text), language)

    def labels(self, file: LabelFile) -> Labels:
        """Return a tier of utterances and one of words for each speaker who has them."""
        tiers: dict[str, list[Interval]] = defaultdict(list)
        for text, speaker, start, end, *_ in _placed(self.utterances, file):
            tiers[speaker or "text"].append(Interval(start or 0, end or 0, text))
        for text, speaker, start, end, *_ in _placed(self.words, file):
            tiers[speaker_tier_name(speaker, "words")].append(Interval(start or 0, end or 0, text))
        return rows.labels_from(file, tiers.items(), sparse=True)


def check_times(file: LabelFile, turn: Turn) -> Turn:
    """Return `turn`, or raise an error that names its line if its times are impossible."""
    if not all(time is None or -1 < time <= 3600 * MAX_HOURS for time in (turn.start, turn.end)):
        raise file.fault(turn.line, "a time must lie between 0 and {limit} hours", limit=MAX_HOURS)
    if turn.start is not None and turn.end is not None and turn.end < turn.start:
        raise file.fault(
            turn.line, "the text at {start:g} s ends before it starts", start=turn.start
        )
    return turn


def divide_time(turns: Sequence[Turn], start: float, end: float) -> list[Turn]:
    """Return `turns` one after another from `start` to `end`, each as long as its text suggests."""
    lengths = list(accumulate((len(turn.text) + 1 for turn in turns), initial=0))
    edges = [start + (end - start) * length / lengths[-1] for length in lengths[:-1]]
    spans = pairwise([*edges, end])
    return [turn._replace(start=a, end=b) for turn, (a, b) in zip(turns, spans, strict=True)]


def group_words(words: Iterable[Turn]) -> Iterator[Turn]:
    """Join each speaker's words into turns, which end at a pause, a full stop or some seconds."""
    open_turns: dict[str, list[Turn]] = {}
    for word in words:
        group = open_turns.setdefault(word.speaker, [])
        if group and _ends_turn(group, word):
            yield _joined(group)
            group.clear()
        group.append(word)
    yield from map(_joined, open_turns.values())


def _ends_turn(group: list[Turn], word: Turn) -> bool:
    first, last = group[0], group[-1]
    if word.start is None or first.start is None or last.end is None:
        return False
    is_long = word.start - first.start > _LONGEST_TURN
    return is_long or word.start - last.end > _PAUSE or last.text.endswith((".", "?", "!"))


def _joined(group: list[Turn]) -> Turn:
    return group[0]._replace(text=" ".join(word.text for word in group), end=group[-1].end)


def _in_order(turns: Sequence[Turn]) -> list[Turn]:
    """Sort by start. A turn without one stays after the turn that it followed."""
    starts = [0.0]
    for turn in turns:
        starts.append(starts[-1] if turn.start is None else turn.start)
    return [turns[index] for index in sorted(range(len(turns)), key=lambda i: starts[i + 1])]


def _is_timed(turn: Turn) -> bool:
    return turn.start is not None and turn.end is not None and turn.start < turn.end


def _placed(turns: Sequence[Turn], file: LabelFile) -> list[Turn]:
    """Return the turns that have text. Those without times go between their neighbours."""
    turns = [turn._replace(text=text) for turn in turns if (text := normalise_notes(turn.text))]
    runs = [list(run) for _, run in groupby(turns, _is_timed)]
    placed: list[Turn] = []
    for run, following in zip(runs, [*runs[1:], []], strict=False):
        if _is_timed(run[0]):
            placed += run
            continue
        needed = _SECONDS_PER_CHARACTER * sum(len(turn.text) for turn in run)
        limit = following[0].start if following else None
        start = (placed[-1].end or 0) if placed else max((limit or 0) - needed, 0)
        end = start + needed if limit is None else limit
        if end - start >= _SHORTEST * len(run):
            placed += divide_time(run, start, end)
        elif placed:  # there is no gap, so they take a part of their neighbour's time
            placed[-1:] = divide_time([placed[-1], *run], placed[-1].start or 0, start)
        else:
            first = following[0]
            *placed, following[0] = divide_time([*run, first], first.start or 0, first.end or 0)
    if untimed := [turn for turn in turns if not _is_timed(turn)]:
        file.remark(
            "estimated the times of “{text}”{more}, which had none",
            text=shorten(untimed[0].text),
            more=and_more(len(untimed) - 1),
        )
    return placed
