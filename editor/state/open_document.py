"""One open document: its undo history, the user's place in it, and what of it is saved."""

from collections.abc import Callable
from dataclasses import replace
from enum import Enum, auto
from pathlib import Path
from typing import NamedTuple

from editor.state.label_saving import LabelSaver
from editor.ui.translation import tr
from engine.corpus.layouts.transcript_saving import reworded
from engine.document.edited_sentence import EditedSentence
from engine.document.history import History
from engine.document.model import Document, RecordedSource, Sentence
from engine.edits.reanchor import follow_times
from engine.project.project_file import SUFFIX
from engine.speech.tiers import Span

NOWHERE = Span(0, 0)


class State(NamedTuple):
    """A document, the `current` sentence and its selected `span`, which is a cursor if empty.

    `chosen` holds the selected sentences when there are several. In Labels mode a recording is
    shown without its prosody edits, in its own time, and edits change its source. `transcript`
    is the text of a corpus file as its corpus would store it, with its own spelling.
    """

    document: Document
    current: int = 0
    span: Span = NOWHERE
    chosen: tuple[int, ...] = ()
    labels_mode: bool = False
    transcript: str = ""

    @property
    def recording(self) -> RecordedSource | None:
        """The recording, if the document is one recorded sentence and nothing else."""
        sentences = self.document.sentences
        source = sentences[0].source if len(sentences) == 1 else None
        return source if isinstance(source, RecordedSource) else None

    @property
    def labelling(self) -> bool:
        """Whether Labels mode applies. It does only to recordings, which have labels to fix."""
        return self._is_labelled(self.current)

    def shown(self, index: int) -> Sentence:
        sentence = self.document.sentences[index]
        return (
            Sentence(sentence.source) if self._is_labelled(index) and sentence.edits else sentence
        )

    def stored(self, index: int, edited: EditedSentence) -> Sentence:
        """Return the sentence to store for an edited one. This is the inverse of `shown`."""
        sentence = self.document.sentences[index]
        if self._is_labelled(index) and sentence.edits:
            return follow_times(EditedSentence(sentence), edited.sentence.source).sentence
        return (
            replace(sentence, source=edited.sentence.source)
            if self._is_labelled(index)
            else edited.sentence
        )

    def _is_labelled(self, index: int) -> bool:
        sentences = self.document.sentences[index : index + 1]
        return self.labels_mode and any(isinstance(s.source, RecordedSource) for s in sentences)

    def targets(self) -> list[tuple[int, EditedSentence, Span]]:
        """List what a command edits: the chosen sentences, the selection, or the whole sentence."""
        indices = self.chosen or ((self.current,) if self.document.sentences else ())
        sentences = [(index, EditedSentence(self.shown(index))) for index in indices]
        selected = self.span.length and not self.chosen
        return [
            (index, edited, self.span if selected else edited.span) for index, edited in sentences
        ]


class Role(Enum):
    """What a document was opened as. Only a script can gain and lose sentences."""

    SCRIPT = auto()
    CORPUS_FILE = auto()
    UNIT_SOURCE = auto()


class OpenDocument:
    """A document in a tab, with its history, selection, file and last saved version.

    `step` names the first entry of the history. `opened_from` may be any kind of file, while `path`
    is the project file that Save writes.
    """

    def __init__(
        self, step: str, state: State, opened_from: Path | None = None, role: Role = Role.SCRIPT
    ) -> None:
        self.history, self.state = History(step, state), state
        self.opened_from, self.role = opened_from, role
        self.path = opened_from if opened_from and opened_from.suffix.lower() == SUFFIX else None
        self.checksum = ""  # of the project file, as it was last read or written
        self.saved: Document | None = state.document
        self.labels = LabelSaver()
        self.save_transcript: Callable[[str], object] | None = None  # set for a corpus file

    @classmethod
    def empty(cls) -> "OpenDocument":
        return cls(tr("New"), State(Document()))

    @property
    def document(self) -> Document:
        return self.state.document

    @property
    def file(self) -> Path | None:
        return self.path or self.opened_from

    @property
    def name(self) -> str:
        return self.file.stem if self.file else tr("Untitled")

    @property
    def unsaved(self) -> bool:
        return self.document is not self.saved

    @property
    def is_script(self) -> bool:
        return self.role is Role.SCRIPT

    def push(self, step: str, state: State) -> State:
        """Add an undo step, and return its state with the transcript brought up to date."""
        if self.state.current == state.current:  # so that undoing brings the selection back
            self.rewrite_step(self.state)
        if self.role is Role.CORPUS_FILE:
            state = state._replace(transcript=_transcript_after(self.state, state))
        self.history.push(step, state)
        return state

    def rewrite_step(self, state: State) -> None:
        """Replace the state of the current undo step."""
        steps, position = self.history.steps, self.history.position
        steps[position] = steps[position]._replace(state=state)


def _transcript_after(before: State, after: State) -> str:
    """Return a newly typed transcript, or else the old one with any words that were relabelled."""
    old, new = before.recording, after.recording
    if not (old and new) or new.text is old.text:
        return before.transcript
    if after.transcript == new.text:
        return new.text
    return reworded(
        before.transcript, old.speech.labels.transcript(), new.speech.labels.transcript()
    )
