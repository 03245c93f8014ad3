"""Asking for the phone alphabet of a corpus."""

from PySide6.QtWidgets import QWidget

from editor.state.corpus import Corpus
from editor.ui import ask
from editor.ui.translation import tr
from engine.corpus.layouts.corpus_language import read_alphabet, save_alphabet
from engine.speech.alphabets import TIER_ALPHABETS


def ask_alphabet(corpus: Corpus, parent: QWidget) -> bool:
    """Ask for the alphabet, and save it with the corpus. Return whether it has changed."""
    folder, options = corpus.writable_folder(), [None, *TIER_ALPHABETS]
    note = tr(
        "Files that have no labels yet get their phones in this alphabet, and the statistics use "
        "it. No label file is changed."
    )
    form = ask.Form(parent, tr("Alphabet of the Corpus"), note=note)
    names = [tr("That of its label files"), *(tr(each.name) for each in TIER_ALPHABETS)]
    before = options.index(read_alphabet(folder))
    menu = form.add_menu(tr("Alphabet"), names, before)
    if not form.ask() or menu.currentIndex() == before:
        return False
    save_alphabet(folder, options[menu.currentIndex()])
    return True
