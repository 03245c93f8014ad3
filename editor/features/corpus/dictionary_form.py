"""The dialog that chooses a corpus's pronunciation dictionary, and lists the words it lacks."""

from collections import Counter
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QTreeWidgetItem, QWidget

from editor.state.corpus import Corpus
from editor.ui import ask
from editor.ui.translation import tr, translated
from editor.ui.widgets import flat_tree, named, plain_label, push_button, row_of
from engine.alignment.written_text import missing_words
from engine.corpus.layouts.corpus_language import read_dictionary_path
from engine.corpus.training.adaptation import adaptation_for
from engine.speech.errors import EntonaError, Progress, with_progress
from engine.text.language import Language

_MOST_SHOWN = 2000  # words; Copy List gives them all


class DictionaryForm(ask.Form):
    """Tries a dictionary on the corpus's transcripts. `language` has the one that is chosen."""

    def __init__(self, parent: QWidget, corpus: Corpus) -> None:
        note = tr(
            "The corpus is aligned in the dictionary's own phones. Those of the Montreal Forced "
            "Aligner, CMU, Kaldi and HTK will do, in any language."
        )
        super().__init__(parent, tr("Dictionary of the Corpus"), note=note)
        self.setMinimumWidth(520)
        self._corpus, self._missing = corpus, Counter[str]()
        self.language = corpus.language
        self.status = plain_label(wrap=True)
        self.words = named(flat_tree(2, 0), tr("Missing words"))
        self.words.setHeaderLabels([tr("Missing word"), tr("Count")])
        self._copy = push_button(tr("Copy List"), self._copy_list)
        self._remove = push_button(tr("Use No Dictionary"), lambda: self.try_file(None))
        choose = push_button(tr("Choose…"), self._choose)
        self.rows.addRow(row_of(choose, self._remove, None, self._copy))
        self.rows.addRow(self.status)
        self.rows.addRow(self.words)
        self.try_file(read_dictionary_path(corpus.folder))

    def try_file(self, path: Path | None) -> None:
        """Read a dictionary, and show what it lacks. If it cannot be read, say why."""
        corpus = self._corpus
        texts = [entry.text for entry in corpus.wanted_entries()]

        def work(progress: Progress) -> tuple[Language, Counter[str]]:
            if not path:
                return corpus.language.plain, Counter()
            language = corpus.language.adapted(adaptation_for(corpus.folder, path))
            return language, missing_words(with_progress(texts, progress), language)

        try:
            if found := ask.wait_for(self, tr("Reading the dictionary"), work):
                self.language, self._missing = found
            self._show(self._description(), usable=found is not None)
        except EntonaError as error:
            self._missing = Counter()
            self._show(translated(error), usable=False)

    def _choose(self) -> None:
        kind = tr(
            "Dictionaries ({patterns})", patterns="*.dict *.dic *.lex *.txt *.tsv *.csv *.pls"
        )
        if path := ask.file_to_open(self, tr("Choose a Dictionary"), self._corpus.folder, kind):
            self.try_file(path)

    def _description(self) -> str:
        if not (dictionary := self.language.dictionary):
            return tr("The corpus has no dictionary, and is aligned with Entona's own phones.")
        counts = tr(
            "{name}. Words: {words:,}. Phones: {phones}. Missing words, which get the phone spn: "
            "{missing:,}.",
            name=dictionary.path.name,
            words=len(dictionary.words),
            phones=len(dictionary.symbols),
            missing=len(self._missing),
        )
        if self.language.phones.needs_training:
            return counts + " " + tr("Its phones are new to Entona, so the aligner needs training.")
        return counts

    def _show(self, status: str, *, usable: bool) -> None:
        self.status.setText(status)
        self.words.clear()
        for word, count in self._missing.most_common(_MOST_SHOWN):
            item = QTreeWidgetItem(self.words, [word, f"{count:,}"])
            item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._copy.setEnabled(bool(self._missing))
        self._remove.setEnabled(bool(self.language.dictionary) or not usable)
        self.confirm.setEnabled(usable)

    def _copy_list(self) -> None:
        lines = (f"{word}\t{count}\n" for word, count in self._missing.most_common())
        QApplication.clipboard().setText("".join(lines))
