"""Finds what is wrong with a window's text: cut off, covered, or left in English."""

import re
from itertools import combinations

from PySide6.QtCore import QCoreApplication, QEvent, Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractScrollArea,
    QAbstractSpinBox,
    QComboBox,
    QDockWidget,
    QHeaderView,
    QLabel,
    QLineEdit,
    QMenu,
    QMenuBar,
    QPlainTextEdit,
    QStyle,
    QStyleOptionComboBox,
    QTabBar,
    QTextEdit,
    QWidget,
)

_WITH_TEXT = QLabel, QAbstractButton, QComboBox, QLineEdit, QTabBar
_SLACK = 2
_DEPTH = 20


def _shown(top):
    return [each for each in top.findChildren(QWidget) if each.isVisible() and each.window() is top]


def _lay_out():
    """A text that has just changed is still in its old room. Qt mends that by posted events, a level at a time."""
    for _ in range(_DEPTH):
        QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)


def clipped(top):
    """Each widget that has too little room for its text, or sticks out of its panel, or covers another."""
    _lay_out()
    widgets = _shown(top)
    faults = [f"cut off: {texts_of(each)}" for each in widgets if _lacks_room(each)]
    worded = [each for each in widgets if isinstance(each, _WITH_TEXT) and any(texts_of(each))]
    faults += [f"sticks out: {texts_of(each)}" for each in worded if _sticks_out(each)]
    for one, other in combinations(worded, 2):
        common = one.geometry() & other.geometry()
        if one.parent() is other.parent() and min(common.width(), common.height()) > _SLACK:
            faults.append(f"overlap: {texts_of(one)} and {texts_of(other)}")
    return faults


def _lacks_room(widget):
    width, advance = widget.width() + _SLACK, widget.fontMetrics().horizontalAdvance
    match widget:
        case QLabel() if widget.wordWrap():
            return widget.heightForWidth(widget.width()) > widget.height() + _SLACK and bool(widget.text())
        case QLabel() | QAbstractButton() if widget.text():
            return widget.sizeHint().width() > width or widget.fontMetrics().height() > widget.height()
        case QComboBox() if not widget.isEditable():
            widget.initStyleOption(option := QStyleOptionComboBox())
            parts = QStyle.ComplexControl.CC_ComboBox, option, QStyle.SubControl.SC_ComboBoxEditField
            return advance(widget.currentText()) > widget.style().subControlRect(*parts, widget).width() + _SLACK
        case QAbstractSpinBox():
            return advance(widget.text()) > widget.findChild(QLineEdit).width()
        case QLineEdit() if not widget.text():
            return advance(widget.placeholderText()) > width - 14
        case QTabBar() | QMenuBar():
            return widget.sizeHint().width() > width
        case QHeaderView() if widget.orientation() == Qt.Orientation.Horizontal:
            headings = enumerate(texts_of(widget))
            return any(advance(text) > widget.sectionSize(at) - 4 > 0 for at, text in headings)
    return False


def _sticks_out(widget):
    """Below the end of a panel that scrolls is in reach. Beside it is not."""
    holder, scrolls = widget, False
    while (holder := holder.parentWidget()) is not None and not isinstance(holder, QAbstractItemView):
        box = widget.rect().translated(widget.mapTo(holder, widget.rect().topLeft()))
        area = holder.parentWidget()
        scrolls |= isinstance(area, QAbstractScrollArea) and holder is area.viewport()
        if isinstance(area, QAbstractItemView):
            return False
        if box.right() > holder.width() + _SLACK or (box.bottom() > holder.height() + _SLACK and not scrolls):
            return True
        if holder.isWindow():
            break
    return False


def texts_of(widget):
    match widget:
        case QLabel() | QAbstractButton():
            return [widget.text()]
        case QLineEdit():
            return [widget.placeholderText()]
        case QAbstractSpinBox():
            return [widget.text()]
        case QComboBox() if not widget.isEditable():
            return [widget.itemText(index) for index in range(widget.count())]
        case QTabBar():
            return [widget.tabText(index) for index in range(widget.count())]
        case QHeaderView():
            return [str(widget.model().headerData(at, widget.orientation()) or "") for at in range(widget.count())]
        case QAbstractItemView():
            return _cells(widget.model())
        case QTextEdit() | QPlainTextEdit():
            return [widget.toPlainText(), widget.placeholderText()]
        case QDockWidget():
            return [widget.windowTitle()]
    return []


def _cells(model):
    indexes = (model.index(row, column) for row in range(min(model.rowCount(), 30)) for column in range(10))
    return [str(index.data() or "") for index in indexes if index.isValid()]


def english(top, known, but=()):
    """The texts that have a word of Latin letters that is not `known`."""
    widgets = [each for each in _shown(top) if each not in but]
    texts = [top.windowTitle(), *(action.text() for menu in top.findChildren(QMenu) for action in menu.actions())]
    texts += [text for each in widgets for text in (*texts_of(each), each.toolTip())]
    return sorted({text for text in texts if latin_words(text) - known})


def latin_words(text):
    """Paths, options and keys apart."""
    return set(re.findall(r"[A-Za-z][a-z]+", re.sub(r"[!-~]*[/.+][A-Za-z][!-~]*|--[a-z-]+", "", text)))
