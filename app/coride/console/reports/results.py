"""A study's findings: the answers above, and below them one chart at a time, or the caveats."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QListWidget, QPlainTextEdit, QTabWidget, QVBoxLayout, QWidget

from coride.console.reports.plot import ChartPlot
from coride.console.widgets import label, named, narrow
from coride.console.words import labelled, relay, tr
from coride.study.findings import Chart, Findings

_ANSWERS_A_ROW = 3


class Results(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.findings: Findings | None = None
        self._charts: list[Chart] = []
        self.about, self.settings = (narrow(label(muted=True, wrap=True)) for _ in range(2))
        self.titles, self.plot = named(QListWidget(), "choices"), ChartPlot()
        self.titles.setAccessibleName(tr("Charts"))
        self.titles.setFixedWidth(270)
        self.caveats, self.tabs = QPlainTextEdit(readOnly=True), QTabWidget()
        charts = QGridLayout(page := QWidget())
        charts.addWidget(self.titles, 0, 0, 2, 1)
        charts.addWidget(self.plot, 0, 1)
        charts.addWidget(self.settings, 1, 1)
        charts.setRowStretch(0, 1)
        self.tabs.addTab(page, tr("Charts"))
        self.tabs.addTab(self.caveats, tr("The data, and what it could not support"))
        self._answers, self._whole = QWidget(), QVBoxLayout(self)
        for widget in (self.about, self._answers, self.tabs):
            self._whole.addWidget(widget, int(widget is self.tabs))
        self._whole.addStretch(0)
        self.titles.currentRowChanged.connect(self._show_chart)
        self.tabs.hide()
        self.about.setText(
            tr("What would carpooling save on your own trips? Add a trip table or GPS records, and run the study.")
        )

    def show_findings(self, findings: Findings) -> None:
        self.findings, self._charts = findings, findings.charts
        self.about.setText(relay(findings.about))
        self._show_answers(findings)
        facts = (labelled(relay(name), relay(fact)) for name, fact in findings.data)
        self.caveats.setPlainText("\n\n".join([*map(relay, findings.caveats), *facts]))
        self.titles.clear()
        self.titles.addItems([relay(chart.title) for chart in self._charts])
        self.titles.setCurrentRow(0)
        self.tabs.show()

    def _show_answers(self, findings: Findings) -> None:
        grid = QGridLayout(answers := QWidget())
        grid.setContentsMargins(0, 0, 0, 6)
        grid.setHorizontalSpacing(24)
        grid.setVerticalSpacing(0)
        for index, answer in enumerate(findings.answers):
            row, column = divmod(index, _ANSWERS_A_ROW)
            text = narrow(label(relay(answer.text), wrap=True))
            text.setContentsMargins(0, 0, 0, 8)
            text.setAlignment(Qt.AlignmentFlag.AlignTop)
            grid.addWidget(label(relay(answer.figure), 1.7, bold=True), 2 * row, column)
            grid.addWidget(text, 2 * row + 1, column)
            grid.setColumnStretch(column, 1)
        self._whole.replaceWidget(self._answers, answers)
        self._answers.deleteLater()
        self._answers = answers

    def _show_chart(self, row: int) -> None:
        if row >= 0:
            self.plot.show_chart(self._charts[row])
            self.settings.setText(relay(self._charts[row].settings))
