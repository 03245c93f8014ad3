"""The user's dictionary. Each change is saved at once."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QGridLayout,
    QLineEdit,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from editor.ui import ask
from editor.ui.translation import counted, tr, translated
from editor.ui.widgets import flat_tree, named, plain_label, push_button, row_of
from engine.formats.word_tables import DictionaryRow
from engine.speech.alphabets import Alphabet
from engine.speech.errors import EntonaError, Progress, shorten
from engine.text import dictionary_files
from engine.text.language import Language, language_codes, load_language
from engine.text.user_dictionary import (
    Dictionary,
    Entry,
    change_entries,
    dictionary_file,
    entry_from,
    user_dictionary,
)

_LISTED = 500
_HEADINGS = {
    tr("Word"): tr("As it is written"),
    tr("Phones"): tr("IPA, X-SAMPA or ARPAbet"),
    tr("Alias"): tr("Or other words"),
}


class DictionaryDialog(QDialog):
    """Edits the user's dictionary. `changed` holds the added and removed entries by language."""

    def __init__(
        self, parent: QWidget, language: Language, alphabet: Alphabet, folder: Path
    ) -> None:
        super().__init__(parent)
        self.changed: dict[Language, set[Entry]] = {}
        self._language, self._alphabet, self._folder = language, alphabet, folder
        self._dictionary = Dictionary()
        self._listed: list[Entry] = []
        self.search = named(
            QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True), tr("Search")
        )
        self.search.textChanged.connect(self._list)
        self.languages = named(QComboBox(), tr("Language"))
        self.languages.addItems(sorted({*language_codes(), language.code}))
        self.languages.setCurrentText(language.code)
        self.languages.currentTextChanged.connect(lambda code: self._run(lambda: "", code))
        self.list = named(flat_tree(3, stretching=2), tr("Entries"))
        self.list.setHeaderLabels(list(_HEADINGS))
        self.list.header().setMinimumSectionSize(120)
        self.list.itemSelectionChanged.connect(self._show_selected)
        self.fields = [named(QLineEdit(placeholderText=v), k) for k, v in _HEADINGS.items()]
        self.count = plain_label(role="quiet")
        self.status = plain_label(wrap=True)
        self._lay_out()
        self._run(lambda: "")
        self.fields[0].setFocus()

    def _lay_out(self) -> None:
        self.setWindowTitle(tr("Dictionary"))
        self.resize(660, 500)
        top, entry = row_of(self.search, self.count, self.languages), QGridLayout()
        top.setStretch(0, 1)
        for column, (field, title) in enumerate(zip(self.fields, _HEADINGS, strict=True)):
            entry.addWidget(plain_label(title, "quiet"), 0, column)
            entry.addWidget(field, 1, column)
            field.returnPressed.connect(lambda: self._save(self._same_word()))
        add = push_button(tr("&Add"), lambda: self._save([]))
        self.replace = push_button(tr("&Replace"), lambda: self._save(self._selected()))
        self.delete = push_button(tr("&Delete"), self._delete)
        load = push_button(tr("&Import…"), self._import)
        save = push_button(tr("&Export…"), self._export)
        close = push_button(tr("Close"), self.accept)
        bottom = row_of(add, self.replace, self.delete, None, load, save, close)
        column_of_all = QVBoxLayout(self)
        column_of_all.setContentsMargins(16, 16, 16, 14)
        column_of_all.setSpacing(9)
        column_of_all.addLayout(top)
        column_of_all.addWidget(self.list, 1)
        column_of_all.addLayout(entry)
        column_of_all.addWidget(self.status)
        column_of_all.addLayout(bottom)

    def _save(self, replaced: list[Entry]) -> None:
        word, phones, alias = (field.text() for field in self.fields)

        def save() -> str:
            entry = entry_from(DictionaryRow(word, phones, alias), self._language)
            change_entries(self._language, [entry], replaced)
            return tr("Saved “{word}”.", word=shorten(entry.word))

        if self._run(save):
            for field in self.fields:
                field.clear()
            self.fields[0].setFocus()

    def _delete(self) -> None:
        selected = self._selected()

        def delete() -> str:
            change_entries(self._language, [], selected)
            return tr("Deleted “{word}”; Add puts it back.", word=shorten(selected[0].word))

        self._run(delete)

    def _import(self) -> None:
        def load(path: Path) -> str:
            notices: list[str] = []
            count = len(dictionary_files.import_entries(path, self._language, notices.append))
            done = counted(
                count, tr("Imported {count:,} entry."), tr("Imported {count:,} entries.")
            )
            return " ".join([done, *map(translated, notices)])

        kinds = tr("Dictionaries (*.tsv *.csv *.txt *.pls *.xml)")
        if path := ask.file_to_open(self, tr("Import a Dictionary"), self._folder, kinds):
            self._run(lambda: load(path))

    def _export(self) -> None:
        def save(path: Path) -> str:
            dictionary_files.export_entries(path, self._language, self._alphabet)
            return tr("Exported to {path}.", path=path)

        stem = self._folder / f"dictionary-{self._language.code}"
        kinds = {tr(kind): suffix for kind, suffix in dictionary_files.KINDS.items()}
        try:
            if path := ask.file_to_save(self, tr("Export the Dictionary"), stem, kinds):
                self._run(lambda: save(path))
        except EntonaError as error:
            self._say(translated(error), "alert")

    def _run(self, action: Callable[[], str], code: str = "") -> bool:
        """Run `action` in the background, then show its message and the updated dictionary."""

        def work(_: Progress) -> tuple[str, Dictionary]:
            self._language = load_language(code) if code else self._language
            before = user_dictionary(self._language)
            said, after = action(), user_dictionary(self._language)
            changed = self.changed.setdefault(self._language, set())
            changed |= set(before.entries) ^ set(after.entries)
            return said, after

        try:
            result = ask.wait_for(self, tr("Reading"), work)
            said, self._dictionary = result or ("", self._dictionary)
        except EntonaError as error:
            self._say(translated(error), "alert")
            return False
        self._list()
        fault = translated(self._dictionary.fault)
        place = tr("Kept in {path}", path=dictionary_file(self._language))
        self._say(fault or said or place, "alert" if fault else "quiet")
        return True

    def _say(self, message: str, role: str) -> None:
        self.status.setText(message)
        self.status.setProperty("role", role)
        self.status.style().polish(self.status)

    def _list(self) -> None:
        wanted, entries = self.search.text().strip().casefold(), self._dictionary.entries
        found = [each for each in entries if wanted in f"{each.word}\t{each.alias}".casefold()]
        self.list.clear()
        self._listed = found[:_LISTED]
        self.list.addTopLevelItems([QTreeWidgetItem(self._cells(each)) for each in self._listed])
        count, listed = len(entries), len(self._listed)
        whole = counted(count, tr("{count:,} entry"), tr("{count:,} entries"))
        some = counted(
            count,
            tr("{listed} of {count:,} entry"),
            tr("{listed} of {count:,} entries"),
            listed=listed,
        )
        self.count.setText(some if listed < count else whole)
        self._show_selected()

    def _show_selected(self) -> None:
        selected = self._selected()
        self.replace.setEnabled(bool(selected))
        self.delete.setEnabled(bool(selected))
        for entry in selected:
            for field, text in zip(self.fields, self._cells(entry), strict=True):
                field.setText(text)

    def _selected(self) -> list[Entry]:
        return [self._listed[index.row()] for index in self.list.selectionModel().selectedRows()]

    def _same_word(self) -> list[Entry]:
        """Return the selected entries for the word in the field, which Enter will replace."""
        return [each for each in self._selected() if each.word == self.fields[0].text().strip()]

    def _cells(self, entry: Entry) -> list[str]:
        return [entry.word, self._language.phones.spell(entry.phones, self._alphabet), entry.alias]
