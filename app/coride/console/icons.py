"""The icons of the buttons: outlines on a grid of 24, in the theme's colour."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QImage, QPixmap
from PySide6.QtSvg import QSvgRenderer

from coride.console import theme
from coride.console.drawing import painting

_OUTLINES = {
    "back": "M14.5 6.5L9 12l5.5 5.5",
    "onward": "M9.5 6.5L15 12l-5.5 5.5",
    "plus": "M12 5.5v13M5.5 12h13",
    "minus": "M5.5 12h13",
    "frame": "M3 8V4.5h4M17 4.5h4V8M21 16v3.5h-4M7 19.5H3V16M8 9h8v6H8z",
    "route": "M8 19h9a3.5 3.5 0 0 0 0-7H7a3.5 3.5 0 0 1 0-7h9M3 17h4v4H3zM17 3h4v4h-4z",
    "sights": "M12 5a7 7 0 0 0 0 14a7 7 0 0 0 0-14M12 2v6M12 16v6M2 12h6M16 12h6",
    "grid": "M3 3h18v18H3zM9 3v18M15 3v18M3 9h18M3 15h18",
}
_SOLIDS = {
    "pause": "M7 6h2v12H7zM15 6h2v12h-2z",
    "play": "M9 6.5l8.5 5.5L9 17.5z",
    "slower": "M10 8v8l-6-4zM19.5 8v8l-6-4z",
    "faster": "M14 8v8l6-4zM4.5 8v8l6-4z",
}
_WHEN_CHECKED = {"pause": "play"}
_SIDES = 16, 24, 32, 48


def icon(name: str) -> QIcon:
    found, colours = QIcon(), theme.current()
    for mode, colour in ((QIcon.Mode.Normal, colours.text), (QIcon.Mode.Disabled, colours.line)):
        for state, shown in ((QIcon.State.Off, name), (QIcon.State.On, _WHEN_CHECKED.get(name))):
            for side in _SIDES if shown else ():
                found.addPixmap(_drawn(shown or name, colour, side), mode, state)
    return found


def _drawn(name: str, colour: str, side: int) -> QPixmap:
    path, fill = (_SOLIDS[name], colour) if name in _SOLIDS else (_OUTLINES[name], "none")
    style = f'fill="{fill}" stroke="{colour}" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"'
    image = QImage(side, side, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    with painting(image) as painter:
        QSvgRenderer(f'<svg viewBox="0 0 24 24"><path d="{path}" {style}/></svg>'.encode()).render(painter)
    return QPixmap.fromImage(image)
