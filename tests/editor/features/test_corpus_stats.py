import csv
import shutil

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest

from editor.features.corpus.plots import report_files
from editor.features.corpus.stats_dialog import StatsDialog
from editor.ui.theme import DARK
from engine.corpus.layouts.discovery import read_corpus
from engine.corpus.stats import corpus_stats
from engine.synthesis.unit_selection.voice.store import load_voice
from engine.text.language import load_language
from tests.support import FIXTURES, fail

CORPUS = FIXTURES / "voice-1"


def rows_of(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


def test_stats_writes_tables_that_agree_and_plots_that_show_something(qapp, entona, tmp_path):
    status, output, _ = entona("corpus", "stats", CORPUS, "-o", "report")
    phones, diphones, *images = report_files(tmp_path / "report")
    phones, diphones = rows_of(phones), rows_of(diphones)
    assert status == 0
    assert f"Phones:         {len(phones)}," in output
    assert [row["phone"] for row in phones] == [r["left"] for r in diphones if r["left"] != "_"]
    middle = (float(phones[0]["start_s"]) + float(phones[0]["end_s"])) / 2
    assert float(diphones[1]["start_s"]) == pytest.approx(middle, abs=1e-3)
    for image in (QImage(str(path)).scaled(100, 100) for path in images):
        colours = [image.pixelColor(x, y) for x in range(100) for y in range(100)]
        assert sum(colour.saturation() > 80 for colour in colours) > 30


def test_the_dialog_reads_out_a_cell_and_saves(qtbot, monkeypatch, tmp_path):
    stats = corpus_stats(read_corpus(CORPUS, fail), load_language("en"), fail)
    dialog = StatsDialog(None, stats, CORPUS, DARK)
    qtbot.addWidget(dialog)
    with qtbot.waitExposed(dialog):
        dialog.show()
    plot, column = dialog.tabs.currentWidget(), int(stats.diphones[0].argmax())
    cell = plot.mapFromScene(plot.getViewBox().mapViewToScene(QPointF(column, 0)))
    QTest.mouseMove(dialog.windowHandle(), plot.viewport().mapTo(dialog, cell))
    wanted = f"_ before {stats.symbols[column]}: {stats.diphones[0, column]}"
    qtbot.waitUntil(lambda: dialog.reading.text() == wanted)
    monkeypatch.setattr("editor.ui.ask.directory", lambda *_: tmp_path)
    qtbot.mouseClick(dialog.save, Qt.MouseButton.LeftButton)
    assert all(path.is_file() for path in report_files(tmp_path))


@pytest.fixture
def harsh_pruning(monkeypatch):
    """Three sentences would have no outliers."""
    limits = {"_FEWEST_JUDGED": 3, "_FARTHEST": 0, "_MOST_PRUNED": 0.5, "_FEWEST_OF_DIPHONE": 0}
    for name, value in limits.items():
        monkeypatch.setattr(f"engine.corpus.pruning.{name}", value)


def test_a_build_leaves_out_what_prune_lists_unless_told_not_to(entona, harsh_pruning, tmp_path):
    listed = entona("corpus", "prune", CORPUS)[1].splitlines()
    entona("voice", "build", CORPUS, "-o", "voice")
    assert load_voice(tmp_path / "voice").left_out.sum() == 2 * len(listed) > 0
    entona("voice", "build", CORPUS, "-o", "voice", "--no-prune")
    assert not load_voice(tmp_path / "voice").left_out.any()


def test_prune_lists_restores_and_forgets(entona, harsh_pruning, tmp_path):
    shutil.copytree(CORPUS, tmp_path / "corpus")

    def states(*options):
        lines = entona("corpus", "prune", "corpus", *options)[1].splitlines()
        return {cells[0]: cells[2] for cells in (line.split("\t") for line in lines)}

    first, *others = states()
    states("--restore", first)
    assert states() == {first: "restored"} | dict.fromkeys(others, "left out")
    assert set(states("--restore-all").values()) == {"restored"}
    states("--reset")
    assert set(states().values()) == {"left out"}
