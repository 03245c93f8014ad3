"""One open document: its undo history, the user's place in it, and what of it is saved."""

from collections.abc import Callable
from enum import Enum, auto
from pathlib import Path

from editor.state.editing_state import State
from editor.state.label_saving import LabelSaver
from editor.ui.translation import tr
from engine.corpus.layouts.transcript_saving import reworded
from engine.document.clips import clips_of
from engine.document.history import History
from engine.document.model import Document, Sentence
from engine.edits.clips.sentences import in_sentences
from engine.project.project_file import SUFFIX
from engine.project.relinking import Relinker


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
        self._divisions = [_division_of(state.document)]  # those that Entona made by itself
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

    @property
    def is_plain_recording(self) -> bool:
        """Whether it is one recording, neither edited nor divided otherwise than by Entona."""
        sentences = self.document.sentences
        is_edited = bool(self.document.designs) or any(
            each.has_anchors or each.id or each.source.voice for each in sentences
        )
        is_same = _division_of(self.document) in self._divisions
        return len(self.document.recordings) == 1 and is_same and not is_edited

    def unsaved_steps(self) -> str:
        """Name the steps since it was saved, each once, to say why a file is being rewritten."""
        steps, position = self.history.steps, self.history.position
        saved = max((i for i, s in enumerate(steps) if s.state.document is self.saved), default=0)
        names = dict.fromkeys(step.name for step in steps[saved + 1 : position + 1])
        return "; ".join(names) if saved <= position else tr("Undo")

    def note_recovered(self, checksum: str) -> None:
        """Note that it is unsaved work, whose cuts and splits may be the user's own."""
        self.saved, self.checksum = None, checksum
        whole = Document(tuple(map(Sentence, self.document.recordings[:1])))
        self._divisions = [_division_of(whole), _division_of(in_sentences(whole))]

    def note_divided(self, before: Document, after: Document) -> None:
        """Note that Entona has divided a recording into sentences, which is not the user's work."""
        if _division_of(before) in self._divisions:
            self._divisions.append(_division_of(after))

    def push(self, step: str, state: State) -> State:
        """Add an undo step, and return its state with the transcript brought up to date."""
        is_renumbered = len(self.document.sentences) != len(state.document.sentences)
        if (
            self.state.current == state.current or is_renumbered
        ):  # so undo brings the selection back
            self.rewrite_step(self.state)
        if self.role is Role.CORPUS_FILE:
            state = state._replace(transcript=_transcript_after(self.state, state))
        self.history.push(step, state)
        return state

    def relink(self, relinker: Relinker) -> None:
        """Give every version its recordings' new sounds, so that no undo brings back an old one."""

        def relinked(state: State) -> State:
            found = relinker.found.get(state.preferred_sound) if state.preferred_sound else None
            return state._replace(
                document=relinker.document(state.document),
                preferred_sound=found.acoustics.sound if found else state.preferred_sound,
            )

        def files(document: Document) -> list[tuple[Path, str]]:
            return [(each.path, each.fingerprint) for each in document.recordings]

        steps = self.history.steps
        steps[:] = [step._replace(state=relinked(step.state)) for step in steps]
        self.state = relinked(self.state)
        self.labels.relink(relinker)
        if self.saved:
            saved = relinker.document(self.saved)
            self.saved = None if self.path and files(saved) != files(self.saved) else saved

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
    if old.chosen_labels or new.chosen_labels:  # those words are not the corpus's
        return before.transcript
    return reworded(
        before.transcript, old.speech.labels.transcript(), new.speech.labels.transcript()
    )


def _division_of(document: Document) -> list[list[object]]:
    return [
        [(clip.start, clip.stop, clip.state, clip.replacement) for clip in clips_of(each.source)]
        for each in document.sentences
    ]
