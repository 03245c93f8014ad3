"""The look that the tables of phones and of targets share."""

from PySide6.QtWidgets import QTableView


class CompactTable(QTableView):
    """A table that fits a side panel. Tab leaves it, as it leaves any other control."""

    def __init__(self, name: str) -> None:
        super().__init__(showGrid=False, wordWrap=False)
        self.setAccessibleName(name)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(24)
        self.horizontalHeader().setDefaultSectionSize(50)
        self.horizontalHeader().setHighlightSections(False)
