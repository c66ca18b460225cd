import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication

from coride.centre.snapshot import Selection
from coride.console import theme
from coride.model.taxi import TaxiState
from coride.roads.scenery import Ground, LandmarkKind

LEFT = Qt.MouseButton.LeftButton


def on_screen(window, point):
    return window.map.mapFromScene(window.map.box.mapViewToScene(QPointF(*point)))


def colour_at(window, point):
    return window.map.grab().toImage().pixelColor(on_screen(window, point)).name()


def loneliest_taxi(window):
    points = window.snapshot.fleet.points
    apart = np.sort(np.linalg.norm(points[:, None] - points, axis=2))[:, 1]
    return int(np.where(window.snapshot.fleet.states == TaxiState.ONE_PARTY, apart, 0).argmax())


def test_the_river_is_drawn_in_its_place_in_either_theme(window, qtbot):
    city = window.snapshot.city
    name = next(each for each in city.landmarks if each.kind is LandmarkKind.WATER)
    river = city.network.projection.to_map(name.position) + np.array([1300, -250])  # in the estuary
    window.map.box.translateBy((2000, 0))
    for colours in (theme.LIGHT, theme.DARK):
        window.set_theme(colours.name)
        qtbot.waitUntil(lambda water=colours.grounds[Ground.WATER]: colour_at(window, river) == water)


def test_a_taxi_is_drawn_where_it_is_and_can_be_hovered_over_and_clicked(window, qtbot):
    taxi = loneliest_taxi(window)
    point = window.snapshot.fleet.points[taxi]
    window.select(Selection())
    window.map.box.setRange(xRange=point[0] + np.array([-400, 400]), yRange=point[1] + np.array([-400, 400]))
    qtbot.waitUntil(lambda: colour_at(window, point) == theme.current().taxis[TaxiState.ONE_PARTY])
    qtbot.mouseMove(window.map.viewport(), on_screen(window, point))
    qtbot.waitUntil(lambda: window.map.overlay.note is not None)
    assert window.map.overlay.note[1] == [f"Taxi T{taxi + 1}", "One party aboard"]
    qtbot.mouseClick(window.map.viewport(), LEFT, pos=on_screen(window, point))
    qtbot.waitUntil(lambda: window.carpool.title.text().endswith(f"taxi T{taxi + 1}"))


def test_dragging_pans_and_selects_nothing(window, qtbot):
    viewport, selection, before = window.map.viewport(), window.selection, on_screen(window, (0, 0))
    qtbot.mousePress(viewport, LEFT, pos=QPoint(300, 300))
    for step in range(1, 6):
        qtbot.wait(20)  # pyqtgraph ignores moves that come faster than a hand makes them
        qtbot.mouseMove(viewport, QPoint(300 + 20 * step, 300))
    qtbot.mouseRelease(viewport, LEFT, pos=QPoint(400, 300))
    assert (on_screen(window, (0, 0)) - before).toTuple() == pytest.approx((100, 0), abs=2)
    assert window.selection == selection


def test_the_wheel_and_the_keys_zoom(window, qtbot):
    whole, at = window.map.pixels_a_metre, QPointF(300, 300)
    none = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase
    QApplication.sendEvent(
        window.map.viewport(), QWheelEvent(at, window.map.mapToGlobal(at), QPoint(), QPoint(0, 360), *none, False)
    )
    assert window.map.pixels_a_metre > 2 * whole
    qtbot.keyClick(window, "0")
    assert window.map.pixels_a_metre == pytest.approx(whole)
    qtbot.keyClick(window, "+")
    assert window.map.pixels_a_metre == pytest.approx(1.6 * whole)
    qtbot.keyClick(window, "z")
    clear = window.map.rect().adjusted(round(window.map.overlay.legend_width), 0, 0, 0)
    assert all(clear.contains(on_screen(window, point)) for point in window.map.route.extent())


def test_following_keeps_the_taxi_in_the_middle(window, qtbot):
    taxi = window.selection.taxi
    began = window.snapshot.fleet.points[taxi]
    qtbot.keyClicks(window, "f]]]] ")
    qtbot.waitUntil(lambda: np.linalg.norm(window.snapshot.fleet.points[taxi] - began) > 100, timeout=20_000)
    assert window.map.box.viewRect().center().toTuple() == pytest.approx(window.snapshot.fleet.points[taxi], abs=1)


def test_the_legend_can_be_hidden(window, qtbot):
    def corner():
        return window.map.grab().toImage().pixelColor(11, window.map.height() - 60).name()

    assert corner() == theme.current().panel
    qtbot.keyClick(window, "l")
    assert corner() != theme.current().panel
