"""A document with the user's place in it, and what the timeline shows of it."""

from functools import lru_cache
from typing import NamedTuple

from engine.analysis.trace import Track
from engine.document.edited_sentence import EditedSentence
from engine.document.model import Document, RecordedSource, Sentence
from engine.document.selection import Selection, duration_of
from engine.document.whole_script import ScriptSource, WholeScript, can_show_whole
from engine.edits.clips.recording_times import place_of, recording_span, selections_of
from engine.edits.clips.recordings import with_recordings
from engine.edits.clips.sentences import in_sentences
from engine.edits.prosody.targets import Target, target_at, time_of
from engine.speech.audio import Sound
from engine.speech.tiers import Span

NOWHERE = Span(0, 0)
_ROUNDING = 1e-6
_whole_script = lru_cache(2)(WholeScript)


class State(NamedTuple):
    """A document, the `current` sentence and the selected `span`, which is a cursor if empty.

    The span is in the current sentence's seconds, and may run on into later sentences. `chosen`
    holds the selected sentences when there are several, instead of a span.

    The timeline shows the current sentence, or the `whole_script`. In Labels mode it shows the
    sentence's whole recording as it is in the file: the span is then in the recording's seconds,
    and edits change the recording. Of several recordings, it is the one with `preferred_sound`.

    `target` is the selected point of a track in the current sentence, if there is one.
    `overlaid` names the versions whose curves are drawn behind the edited ones.

    `transcript` is the text of a corpus file as its corpus would store it, with its own spelling.
    """

    document: Document
    current: int = 0
    span: Span = NOWHERE
    chosen: tuple[int, ...] = ()
    labels_mode: bool = False
    transcript: str = ""
    whole_script: bool = False
    preferred_sound: Sound | None = None
    target: Target | None = None
    overlaid: frozenset[str] = frozenset()

    @property
    def sentence(self) -> Sentence | None:
        """The current sentence, or None if there is nothing to hear."""
        found = self.document.sentences[self.current : self.current + 1]
        return next((each for each in found if self.labelling or not each.source.is_cut), None)

    @property
    def recording(self) -> RecordedSource | None:
        """The recording of the current sentence, if it has one."""
        return self._recording_of(self.current)

    @property
    def labelling(self) -> bool:
        """Whether Labels mode applies. It does only to recordings, which have labels to fix."""
        return self.labels_mode and self.recording is not None

    @property
    def script(self) -> WholeScript | None:
        """All the sentences as one, if that is what the timeline shows."""
        is_shown = self.whole_script and not self.labelling and self.sentence is not None
        return _whole_script(self.document) if is_shown and can_show_whole(self.document) else None

    # The timeline's view of it

    @property
    def on_timeline(self) -> Sentence | None:
        """What the timeline shows: a sentence, the whole script or a whole recording."""
        if script := self.script:
            return script.sentence
        return self.sentence and self.editable(self.current)

    @property
    def timeline_key(self) -> object:
        """A value that changes when the timeline comes to show something else, not at an edit."""
        if self.labelling and self.recording:
            return self.recording.path
        return "script" if self.script else self.current

    def shows(self, index: int) -> bool:
        """Return whether the sound of the sentence at this index is on the timeline."""
        if self.labelling:
            return self.recording is self._recording_of(index)
        return index == self.current or self.script is not None

    @property
    def timeline_span(self) -> Span:
        """The selection in the timeline's seconds."""
        return (
            self.span
            if self.labelling
            else self.timeline_span_of(Selection(self.current, self.span))
        )

    def timeline_span_of(self, selection: Selection) -> Span:
        """Return where the timeline shows a selection that begins in the current sentence."""
        index, (start, end) = selection
        if script := self.script:
            offset = float(script.starts[index])
            return Span(offset + start, min(offset + end, float(script.starts[-1])))
        if self.sentence is None:
            return NOWHERE
        if not self.labelling:
            return Span(*(min(time, duration_of(self.sentence)) for time in selection.span))
        sentences, shown = self.document.sentences, self.recording
        parts = selection.parts(self.document) or [(index, selection.span)]
        parts = [part for part in parts if shown in sentences[part[0]].source.recordings]
        found = [recording_span(EditedSentence(sentences[i]), s) for i, s in parts[:1] + parts[-1:]]
        spans = [span for recording, span in found if recording is shown] or [NOWHERE]
        return Span(spans[0].start, max(span.end for span in spans))

    def selection_at(self, span: Span) -> Selection:
        """Return the part of the script that a span of the timeline stands for.

        A span of a recording may be played in several places. It is then the longest of them, and
        of equal ones the nearest.
        """
        if script := self.script:
            index, time = script.place_at(span.start)
            return Selection(index, Span(time, time + span.length))
        if not (self.labelling and self.recording):
            return Selection(self.current, span)
        if span.length and (found := selections_of(self.document, self.recording, span)):
            return min(
                found, key=lambda s: (-round(s.span.length, 3), abs(s.sentence - self.current))
            )
        index, time = place_of(self.document, self.recording, span.start, self.current)
        return Selection(index, Span(time, time))

    @property
    def selection(self) -> Selection:
        """The selection as a part of the script, in either mode."""
        return (
            self.selection_at(self.span) if self.labelling else Selection(self.current, self.span)
        )

    @property
    def target_time(self) -> float | None:
        """The timeline's second at which the selected point is, or None if none is shown."""
        if self.target is None or self.sentence is None or self.labelling:
            return None
        time = time_of(EditedSentence(self.sentence), self.target)
        return self.timeline_span_of(Selection(self.current, Span(time, time))).start

    def selecting_point(self, track: Track, time: float) -> "State":
        """Return the state with the point at a second of the timeline selected."""
        index, (own_time, _) = self.selection_at(Span(time, time))
        state = self if index == self.current else self.selecting_on_timeline(Span(time, time))
        edited = EditedSentence(self.document.sentences[index])
        return state._replace(target=target_at(edited, track, own_time))

    def selecting(self, selection: Selection) -> "State":
        """Return the state with a part of the script selected."""
        state = self._replace(current=selection.sentence, span=selection.span, chosen=())
        sentence = self.document.sentences[selection.sentence]
        if len(sentence.source.recordings) > 1:
            recording, _ = recording_span(EditedSentence(sentence), selection.span)
            state = state._replace(preferred_sound=recording.speech.sound)
        return state._replace(span=state.timeline_span_of(selection)) if state.labelling else state

    def selecting_on_timeline(self, span: Span) -> "State":
        """Return the state with a span of the timeline selected, and its sentence current."""
        span = Span(*map(float, span))
        if self.labelling and self.recording:
            index = place_of(self.document, self.recording, span.middle, self.current).sentence
            sound = self.recording.speech.sound
            return self._replace(current=index, span=span, chosen=(), preferred_sound=sound)
        index, span = self.selection_at(span)
        # Labels mode would otherwise take the whole script away as soon as a recording is clicked.
        labels_mode = self.labels_mode and self.script is None
        return self._replace(current=index, span=span, chosen=(), labels_mode=labels_mode)

    def settled(self) -> "State":
        """Return the state with its selection beginning in a sentence that is heard, if any is."""
        sentences, index, (start, end) = self.document.sentences, self.current, self.span
        if not sentences:
            return self._replace(current=0, span=NOWHERE, chosen=())
        if self.chosen and all(sentences[each].source.is_cut for each in self.chosen):
            return self._replace(chosen=()).settled()
        if self.labelling and self.recording:
            whole = self.recording.speech.span.end
            return self._replace(span=Span(min(start, whole), min(end, whole)))
        later = (i for i in range(index, len(sentences)) if not sentences[i].source.is_cut)
        for index in later:
            length = duration_of(sentences[index])
            if start <= length + _ROUNDING:
                span = Span(min(start, length), max(end, 0))
                state = self._replace(current=index, span=span)
                return state.selecting(Selection(index, span)) if state.labelling else state
            start, end = start - length, end - length
        heard = [i for i, each in enumerate(sentences) if not each.source.is_cut]
        length = duration_of(sentences[heard[-1]]) if heard else 0
        return self._replace(current=(heard or [0])[-1], span=Span(length, length))

    # Editing

    def editable(self, index: int) -> Sentence:
        """Return what an edit of a sentence works on: itself, or in Labels mode its recording."""
        recording = self._recording_of(index) if self.labelling else None
        sentence = self.document.sentences[index]
        is_same = recording is None or (sentence.source is recording and not sentence.edits)
        return sentence if recording is None or is_same else Sentence(recording)

    def with_edited(self, index: int, edited: EditedSentence) -> Document:
        """Return the document with an edited version of `editable(index)` or of `on_timeline`."""
        source = edited.sentence.source
        if isinstance(source, ScriptSource):
            return _whole_script(self.document).with_edits_of(edited)
        if self.labelling and (old := self._recording_of(index)):
            return with_recordings(self.document, {old: source.recordings[0]})
        return self.document.spliced(index, index + 1, edited.sentence)

    def divided(self, recording: RecordedSource) -> "State":
        """Return the state with a recording divided into sentences, and the same place selected."""
        earlier = in_sentences(Document(self.document.sentences[: self.current]), [recording])
        document = in_sentences(self.document, [recording])
        state = self._replace(document=document, current=len(earlier.sentences), chosen=())
        return state.selecting_on_timeline(self.span) if self.labelling else state.settled()

    def parts(self) -> list[tuple[int, Span]]:
        """List what a command edits: the chosen sentences, the selection, or the whole sentence.

        Each is the index of a sentence, and a span of `editable(index)`.
        """
        sentences = self.document.sentences
        if self.chosen:
            heard = [index for index in self.chosen if not sentences[index].source.is_cut]
            return [(index, self._whole_span(index)) for index in heard]
        if self.sentence is None:
            return []
        if self.labelling and self.recording:
            return [(self.current, self.span if self.span.length else self.recording.speech.span)]
        parts = Selection(self.current, self.span).parts(self.document) if self.span.length else []
        return parts or [(self.current, self._whole_span(self.current))]

    def targets(self) -> list[tuple[int, EditedSentence, Span]]:
        """List the `parts`, each with the sentence that it is a span of."""
        return [(index, EditedSentence(self.editable(index)), span) for index, span in self.parts()]

    def _whole_span(self, index: int) -> Span:
        sentence = self.document.sentences[index]
        span = Span(0, duration_of(sentence))
        is_labelled = self.labelling and sentence.source.recordings
        return recording_span(EditedSentence(sentence), span)[1] if is_labelled else span

    def _recording_of(self, index: int) -> RecordedSource | None:
        own = [
            r for each in self.document.sentences[index : index + 1] for r in each.source.recordings
        ]
        return next(
            (r for r in own if r.speech.sound is self.preferred_sound), own[0] if own else None
        )
