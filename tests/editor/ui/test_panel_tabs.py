from PySide6.QtTest import QTest
from PySide6.QtWidgets import QVBoxLayout, QWidget

from editor.ui.panel_tabs import PanelTabs
from tests.editor.user import LEFT


def test_tabs_that_do_not_fit_wrap_and_stay_in_reach(qtbot):
    qtbot.addWidget(side := QWidget())
    tabs, layout = PanelTabs(), QVBoxLayout(side)
    layout.addWidget(tabs.bar)
    layout.addWidget(tabs)
    for number in range(7):
        tabs.add(QWidget(), f"Panel {number}", lambda number=number: number != 2)
    tabs.refresh()
    side.setFixedWidth(260)
    side.show()
    qtbot.waitUntil(lambda: tabs.bar.buttons[-1].y() > 0)
    shown = [button for button in tabs.bar.buttons if button.isVisible()]
    assert len(shown) == 6
    for button in shown:
        assert tabs.bar.rect().contains(button.geometry())
        assert button.width() >= button.sizeHint().width()
    QTest.mouseClick(shown[-1], LEFT)
    assert tabs.currentIndex() == 6
    tabs.setCurrentIndex(1)
    assert [button.text() for button in shown if button.isChecked()] == ["Panel 1"]
