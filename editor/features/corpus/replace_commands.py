"""The commands that replace labels across the corpus, and undo that."""

from functools import partial

from editor.commands.context import Context
from editor.features.corpus.controller import CorpusController
from editor.features.corpus.hits import files_text
from editor.features.corpus.replace_dialog import ReplaceForm
from editor.ui import ask
from editor.ui.translation import tr, translated
from engine.corpus.search.replacing import apply_changes
from engine.corpus.search.undoing import last_replacement, undo_replacement
from engine.speech.errors import Message

_MOST_LISTED = 15


def replace(ctx: Context) -> None:
    bench = ctx.part(CorpusController)
    corpus = bench.opened
    corpus.writable_folder()

    def run() -> None:
        form = ReplaceForm(ctx.window, corpus, bench.panel.search, ctx.view.theme)
        if not (form.ask() and form.found):
            return
        changes, new = form.list.ticked_rows, form.new.text()
        work = partial(apply_changes, form.found, changes, new, ctx.session.notify)
        if outcome := ask.wait_for(ctx.window, tr("Replacing"), work):
            summary = tr(
                "Labels replaced: {count:,}, in {files}. Corpus › Undo Replace undoes it.",
                count=len(outcome.made),
                files=files_text(len({change.hit.file for change in outcome.made})),
            )
            _finish(ctx, summary if outcome.made else tr("Nothing was replaced."), outcome.notices)

    bench.after_saving(run)


def undo_replace(ctx: Context) -> None:
    bench = ctx.part(CorpusController)
    folder = bench.opened.writable_folder()

    def run() -> None:
        journal = last_replacement(folder)
        question = tr("Undo the replacement “{title}”?", title=journal.title)
        detail = tr(
            "It changed {files}. Any that has changed again since is left as it is.",
            files=files_text(len(journal.files)),
        )
        if not ask.choice(ctx.window, question, detail, tr("Undo")):
            return
        if undone := ask.wait_for(ctx.window, tr("Undoing"), partial(undo_replacement, folder)):
            _finish(
                ctx, tr("Restored {files}.", files=files_text(len(undone.restored))), undone.notices
            )
        else:
            _finish(ctx, tr("Some files are not restored yet; undo again for those."), [])

    bench.after_saving(run)


def _finish(ctx: Context, summary: str, left_out: list[Message]) -> None:
    """Name the files that were left out, and show the corpus as it is now."""
    for notice in left_out:
        ctx.session.notify(notice)
    if left_out:
        lines = [translated(notice) for notice in left_out[:_MOST_LISTED]]
        lines += [tr("The log names the others.")] * (len(left_out) > _MOST_LISTED)
        ask.tell(ctx.window, summary, "\n".join(lines))
    ctx.part(CorpusController).reload(lambda: ctx.session.notify(summary))
