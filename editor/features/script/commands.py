"""The Script menu."""

from functools import partial

from editor.commands.command import Command, Menu, always
from editor.features.script.reword_dialog import RewordForm
from editor.shell.workspace import Workspace
from editor.state.session import State
from editor.ui.translation import tr
from engine.document.model import Document
from engine.document.take import EditedSentence
from engine.script import arranging
from engine.script.slots import fit_to_slot
from engine.speech.errors import EntonaError, Progress


def in_script(w: Workspace) -> bool:
    return w.session.take is not None and not w.project.visiting


def type_text(w: Workspace) -> None:
    w.bench.show_script(w.script.add_text)


def change_text(w: Workspace) -> None:
    (w.bench.bar if w.project.in_corpus else w.script).edit_text()


def delete_sentences(w: Workspace) -> None:
    def change(state: State, _: Progress) -> State:
        gone = set(state.chosen or (state.current,))
        kept = tuple(s for index, s in enumerate(state.document.sentences) if index not in gone)
        return State(Document(kept), max(min(*gone, len(kept) - 1), 0))

    w.session.change(
        tr("Delete Sentences") if w.session.state.chosen else tr("Delete Sentence"), change
    )


def move(step: int, w: Workspace) -> None:
    def change(state: State, _: Progress) -> State:
        moving, sentences = state.chosen or (state.current,), list(state.document.sentences)
        if not 0 <= moving[0] + step <= moving[-1] + step < len(sentences):
            return state
        for index in moving[::-step]:
            sentences.insert(index + step, sentences.pop(index))
        chosen = tuple(index + step for index in state.chosen)
        return State(Document(tuple(sentences)), state.current + step, state.span, chosen)

    w.session.change(tr("Move Sentence"), change)


def split(w: Workspace) -> None:
    def change(state: State, _: Progress) -> State:
        index, sentences = state.current, state.document.sentences
        halves = arranging.split(
            EditedSentence(sentences[index]), state.span.start, w.session.notify
        )
        return State(state.document.spliced(index, index + 1, *halves), index + 1)

    w.session.change(tr("Split Sentence"), change)


def join(w: Workspace) -> None:
    def change(state: State, _: Progress) -> State:
        index, sentences = state.current, state.document.sentences
        if index + 1 >= len(sentences):
            raise EntonaError(tr("This is the last sentence."))
        both = arranging.joined(*sentences[index : index + 2])
        return State(state.document.spliced(index, index + 2, both), index)

    w.session.change(tr("Join Sentences"), change)


def reword(w: Workspace) -> None:
    def change(state: State, progress: Progress) -> State:
        document = arranging.reworded(state.document, pattern, new, w.session.notify, progress)
        if document is state.document:
            raise EntonaError(
                tr("No typed sentence has that text; Replace Words changes a recording.")
            )
        return State(document, state.current)

    form = RewordForm(w.window, w.session)
    if form.ask():
        pattern, new = form.pattern, form.new.text()
        w.session.change(tr("Replace Text"), change)


def fit(w: Workspace) -> None:
    w.session.edit(tr("Fit to Slot"), lambda take, _: fit_to_slot(take, w.session.notify))


def has_slot(w: Workspace) -> bool:
    return in_script(w) and w.take.sentence.slot is not None


MENU = Menu(
    tr("&Script"),
    [
        Command("script.add", tr("Type New Text"), type_text, "Ctrl+T", always),
        Command("script.edit", tr("Change Text or Transcript"), change_text, "F2"),
        Command("script.replace", tr("Find and Replace in Script…"), reword, "Ctrl+H", in_script),
        None,
        Command("script.up", tr("Move Sentence Up"), partial(move, -1), "Shift+PgUp", in_script),
        Command(
            "script.down", tr("Move Sentence Down"), partial(move, 1), "Shift+PgDown", in_script
        ),
        Command("script.split", tr("Split Sentence Here"), split, "", in_script, mode="prosody"),
        Command("script.join", tr("Join with Next Sentence"), join, "", in_script, mode="prosody"),
        Command("script.delete", tr("Delete Sentence"), delete_sentences, "Del", scope="script"),
        None,
        Command("script.slot", tr("Fit to Subtitle’s Slot"), fit, needs=has_slot, mode="prosody"),
        Command(
            "script.face", tr("Show Face"), lambda w: w.show_panel(w.face, w.timeline), needs=always
        ),
    ],
)
