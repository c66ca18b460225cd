"""A paper on pages, for a printer or a PDF. It is drawn on a worker thread."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import (
    QAbstractTextDocumentLayout,
    QColor,
    QFont,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPalette,
    QPdfWriter,
    QTextDocument,
)

from coride.console.widgets import RIGHT
from coride.console.words import tr
from coride.exports.document import Document
from coride.model.errors import InputError
from coride.model.files import replacing

_ROWS_AT_ONCE = 120
"""Qt holds Python's lock while it lays a table out, so a long one is done in parts, each from a new page."""
_DOTS_AN_INCH, _FONT_DOTS, _FOOT, _WIDE_FROM = 96, 12, 24, 6


def page_layout(paper: Document) -> QPageLayout:
    turn = QPageLayout.Orientation.Landscape if len(paper.columns) >= _WIDE_FROM else QPageLayout.Orientation.Portrait
    return QPageLayout(QPageSize(QPageSize.PageSizeId.A4), turn, QMarginsF(15, 15, 15, 15), QPageLayout.Unit.Millimeter)


def write_pdf(paper: Document, path: Path) -> None:
    with replacing(path) as file:
        (buffer := QBuffer()).open(QBuffer.OpenModeFlag.WriteOnly)
        writer = QPdfWriter(buffer)
        writer.setTitle(paper.title)
        writer.setCreator("coRide")
        writer.setPageLayout(page_layout(paper))
        draw(paper, writer)
        file.write(buffer.data().data())


def draw(paper: Document, device: QPagedPaintDevice) -> None:
    if not (painter := QPainter()).begin(device):
        raise InputError(tr("The printer cannot be reached."))
    try:
        scale = device.logicalDpiX() / _DOTS_AN_INCH
        size = QSizeF(device.width(), device.height()) / scale - QSizeF(0, _FOOT)
        pages = ((text, page) for text in _laid_out(paper, size) for page in range(text.pageCount()))
        for number, (text, page) in enumerate(pages):
            if number:
                device.newPage()
            painter.resetTransform()
            painter.scale(scale, scale)
            painter.save()
            _draw_page(painter, text, QRectF(0, page * size.height(), size.width(), size.height()))
            painter.restore()
            if number or len(paper.rows) > _ROWS_AT_ONCE or text.pageCount() > 1:
                painter.setFont(text.defaultFont())
                foot = QRectF(0, size.height(), size.width(), _FOOT)
                painter.drawText(foot, RIGHT, tr("{}, page {}").format(paper.title, number + 1))
    finally:
        painter.end()


def _draw_page(painter: QPainter, text: QTextDocument, page: QRectF) -> None:
    context, palette = QAbstractTextDocumentLayout.PaintContext(), QPalette()
    palette.setColor(QPalette.ColorRole.Text, QColor("black"))  # also under the dark theme
    context.palette, context.clip = palette, page
    painter.translate(0, -page.top())
    painter.setClipRect(page)
    text.documentLayout().draw(painter, context)


def _laid_out(paper: Document, size: QSizeF) -> Iterator[QTextDocument]:
    (font := QFont()).setPixelSize(_FONT_DOTS)
    for first in range(0, max(len(paper.rows), 1), _ROWS_AT_ONCE):
        part = replace(paper, rows=paper.rows[first : first + _ROWS_AT_ONCE])
        if first:
            part = replace(part, title=tr("{}, continued").format(paper.title), facts=(), heading="")
        if first + _ROWS_AT_ONCE < len(paper.rows):
            part = replace(part, total=(), remarks=())
        text = QTextDocument()
        text.setDefaultFont(font)
        text.setHtml(part.html())
        text.setPageSize(size)
        yield text
