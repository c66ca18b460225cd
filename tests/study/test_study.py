"""On one street, with 1 km and 100 s between junctions. A fare is 10 for 2 km, and then 2.40 a km."""

import csv
import re
import subprocess
import sys
from dataclasses import replace
from datetime import UTC, date, datetime, timedelta
from unittest.mock import Mock
from zoneinfo import ZoneInfo

import numpy as np
import pytest

from coride.model.errors import InputError
from coride.model.progress import Stopped
from coride.planning.ahead.solvers import Solver
from coride.roads.straight_line import StraightLine
from coride.study import running_time
from coride.study.fleet_size import fewest
from coride.study.ground import PLACED
from coride.study.origins import origins_of, sample_of
from coride.study.settings import Part, Point, StudySettings
from coride.study.study import Study
from coride.study.tasks import Cluster
from coride.tables.kinds import ReadOptions
from coride.tables.times import TimeOptions
from tests.towns import street
from tests.tracks import as_text, track

TOWN = street()
FRIDAY, SATURDAY = datetime(2024, 3, 1, 12), datetime(2024, 3, 2, 12)
PAIR = [(FRIDAY, 0, 6), (FRIDAY + timedelta(minutes=2), 0, 10)]
"""Together they drive 10 km for 16, if the first can wait 2 minutes."""


def trip_table(trips):
    at = [f"{lat},{lon}" for lat, lon in TOWN.network.positions]
    rows = (f"{start},{start + timedelta(seconds=100.0 * abs(b - a))},{at[a]},{at[b]}" for start, a, b in trips)
    return "\n".join(["time,end_time,from_lat,from_lon,to_lat,to_lon", *rows, ""])


@pytest.fixture
def study(tmp_path):
    def study(*contents, only=(), roads=TOWN, **more):
        files = [tmp_path / f"{number}.csv" for number in range(len(contents))]
        for path, content in zip(files, contents, strict=True):
            path.write_text(content if isinstance(content, str) else trip_table(content))
        return Study(
            files=files, reading=ReadOptions(TimeOptions(ZoneInfo("UTC"))), roads=roads, out=tmp_path / "out",
            tariff="shenzhen-2012", skipped=frozenset(Part) - set(only), cluster=Cluster(1), **more,
        )  # fmt: skip

    return study


@pytest.fixture
def undrawn(monkeypatch):
    """Drawing takes most of a small study's time."""
    monkeypatch.setattr("coride.study.report.writing.as_svg", lambda chart: b"")


def lines(findings, name):
    (chart,) = (chart for chart in findings.charts if chart.name == name)
    return {label: dict(line) for label, line in chart.lines.items()}


def test_the_report_has_the_figures_worked_on_paper(study, tmp_path):
    found = study(PAIR, only=[Part.SWEEPS], title="<b>{{ 7 * 7 }}").run()
    assert lines(found, "saved-by-hour") == {name: {12: 37.5} for name in ("tree", "online", "search")}
    assert lines(found, "saved-by-seats")["search"] == {1: 0, **dict.fromkeys((2, 3, 4, 6, 8, 10), 37.5)}
    assert lines(found, "saved-by-detour")["tree"] == {0: 0, 1: 0, **dict.fromkeys((3, 5, 7, 10), 37.5)}
    # The fares are 19.60 and 29.20, the route's is 29.20, and so they pay 39.00.
    assert lines(found, "fare-saved")["search"][5] == pytest.approx(100 * 9.8 / 48.8, abs=1e-3)
    assert lines(found, "driver-gain")["search"][5] in [
        pytest.approx(100 * (39 / f - 1), abs=1e-3) for f in (19.6, 29.2)
    ]
    by_rho = lines(found, "fares-by-rho")
    assert (round(by_rho["riders save, example"][1], 1), round(by_rho["drivers gain, example"][0], 1)) == (44.7, 80.8)
    assert lines(found, "hub-shared") == {"leaving": {6: 100}}
    assert lines(found, "hub-nearest") == {"destinations": {4: 100}}
    assert "1 kg of CO₂: 6 km" in found.answers[-1].text
    page = (tmp_path / "out/report.html").read_text()
    assert "<h1>&lt;b&gt;{{ 7 * 7 }}</h1>" in page and "no weekend day" in page
    assert page.count("<img") == page.count('src="data:image/svg+xml;base64,PD94') == len(found.charts)
    assert list(csv.reader((tmp_path / "out/saved-by-hour.csv").read_text().splitlines()))[1] == ["12.0", *["37.5"] * 3]
    assert all("leaflet" in (tmp_path / "out" / name).read_text() for name in ("hubs.html", "carpools.html"))


@pytest.mark.usefixtures("undrawn")
class TestFigures:
    def test_a_trip_belongs_to_the_day_on_which_it_starts(self, study):
        found = study(PAIR, [(FRIDAY.replace(hour=23, minute=59), 0, 9), (SATURDAY, 0, 6)]).run()
        assert lines(found, "saved-by-day") == {"weekdays": {12: 37.5, 23: 0}, "weekends": {12: 0}}

    def test_trips_from_different_places_pool_only_ungrouped(self, study):
        found = study([(FRIDAY, 0, 10), (FRIDAY, 2, 8)], only=[Part.UNGROUPED]).run()
        assert (lines(found, "saved-by-hour")["search"], lines(found, "saved-ungrouped")["search"]) == (
            {12: 0}, {12: 37.5},
        )  # fmt: skip

    def test_too_few_taxis_force_a_loss(self, study):
        settings = StudySettings()
        settings = replace(settings, point=settings.point._replace(taxis=1, detour=3600))
        found = study([(FRIDAY, 10, 8), (FRIDAY, 10, 12)], settings=settings).run()
        assert lines(found, "saved-by-hour")["search"] == {12: -50}
        assert lines(found, "added-mileage")["search"][100] == 50

    def test_late_requests_are_inserted_and_none_is_lost(self, study):
        found = study([(FRIDAY, 0, 10)] * 8, only=[Part.NOTICE]).run()
        assert lines(found, "saved-by-notice")["search"] == dict.fromkeys((0.25, 0.5, 1, 12, 24), 75)

    @pytest.mark.parametrize("roads", [TOWN, StraightLine(1, 36)])
    def test_sharing_needs_fewer_taxis(self, study, roads):
        before = [(FRIDAY - timedelta(hours=hours), 5, 0) for hours in (1, 2) for _ in range(4)]
        found = study(before + [(FRIDAY, 0, 10)] * 8, only=[Part.FLEET_SIZE], roads=roads).run()
        assert (found.answers[1].figure, found.answers[1].text[-11:]) == ("2 taxis", "it takes 8.")

    def test_each_planner_is_timed_as_far_as_the_hub_has_riders(self, study, monkeypatch):
        monkeypatch.setattr("coride.study.evaluation.TIMED", running_time.TIMED[:3])
        found = study([(FRIDAY, 0, end) for end in range(5, 10)], only=[Part.RUNNING_TIME]).run()
        assert {name: list(line) for name, line in lines(found, "running-time").items()} == {
            name: [2, 4] for name in ("tree", "online", "search")
        }

    def test_gps_records_give_the_fleets_hours(self, study):
        found = study(as_text(track("A", "00111100111100000000" + "0")), roads=StraightLine()).run()
        assert lines(found, "occupancy") == {"taxis": {8: 40}}
        assert lines(found, "delivery-interval") == {"deliveries": {8: 1}}
        distances = lines(found, "fleet-distance")
        assert [distances[name][8] for name in distances] == pytest.approx([20 * 0.22239, 8 * 0.22239], abs=1e-3)

    def test_a_taxi_that_leaves_the_roads_is_dropped(self, study):
        along = [["A", row[1], *TOWN.network.projection.to_earth((n * 500, 0)), row[4]] for n, row in enumerate(
            track("A", "0011110000")
        )]  # fmt: skip
        found = study(as_text(along + track("B", "0011110000", origin=TOWN.network.positions[0]))).run()
        assert dict(found.data)["Cleaning"].startswith("Kept: 1 of 2 taxis. Dropped: 8 with a position off the roads")

    def test_deliveries_alone_give_the_fleets_hours_and_say_what_they_cannot(self, study, tmp_path):
        study(PAIR).run()
        rows = "A,2024-03-01 08:00,08:15,4,20\nA,2024-03-01 08:20,08:30,2,11\n"
        found = study("taxi,start,end,km,fare\n" + rows).run()
        assert (lines(found, "delivery-distance"), lines(found, "occupancy")["taxis"]) == (
            {"deliveries": {8: 3}},
            {8: 75},
        )
        assert "nothing was pooled" in found.caveats[0] and not (tmp_path / "out/saved-by-hour.csv").exists()

    def test_a_part_of_a_day_is_not_passed_off_as_a_whole_one(self, study):
        whole_day = [(FRIDAY.replace(hour=hour), 0, 6) for hour in range(24)]
        said = [[each for each in study(trips).run().caveats if "24 hours" in each] for trips in (PAIR, whole_day)]
        assert said == [
            ["Trips start in only 1 of the 24 hours. A figure for a day, such as the fuel, counts no others."],
            [],
        ]

    def test_an_interrupted_study_resumes_unless_its_file_has_changed(self, study, monkeypatch):
        told = []

        def stop_halfway(doing, finished):
            told.append(doing)
            if (finished or 0) > 0.5 and doing.startswith("Planning"):
                raise Stopped

        halted = study(PAIR, only=[Part.SWEEPS])
        with pytest.raises(Stopped):
            halted.run(stop_halfway)
        with monkeypatch.context() as patch:
            patch.delattr("coride.study.intake.trips_of")
            resumed = halted.run(lambda doing, _: told.append(doing))
        assert any("tasks done earlier" in doing for doing in told)
        assert resumed == replace(halted, out=halted.out / "afresh").run()
        assert lines(study(PAIR[:1], only=[Part.SWEEPS]).run(), "saved-by-hour")["tree"] == {12: 0}

    def test_gps_records_are_not_read_or_cleaned_twice(self, study, monkeypatch):
        monkeypatch.setattr("coride.tables.gps.archive.FIXES_AT_ONCE", 10)
        tracks = [track(taxi, "0011110000", origin=(22.5 + taxi / 100, 114)) for taxi in range(6)]
        files = (as_text(row for rows in tracks for row in rows[half]) for half in (slice(4), slice(4, None)))
        halted, told = study(*files, roads=StraightLine()), []

        def run_until(*step):
            def progress(doing, finished):
                told.append((doing, finished))
                if told[-1] == step:
                    raise Stopped

            told.clear()
            with pytest.raises(Stopped):
                halted.run(progress)

        with monkeypatch.context() as patch:  # in the middle of storing the second file
            patch.setattr("coride.tables.gps.archive.json.dumps", Mock(side_effect=["{}", Stopped]))
            run_until()
        run_until("Cleaning the GPS records", 0.5)
        with next(halted.out.glob("resume/*/*.trips")).open("ab") as file:
            file.write(b"what a run had stored when it was killed")
        with monkeypatch.context() as patch:
            patch.delattr("coride.tables.gps.archive.stage")
            run_until("Placing the trips on the map", None)
        assert told[0] == ("Cleaning the GPS records", 0.5) and not list(halted.out.glob("resume/*/gps"))
        resumed = halted.run()
        assert resumed.about.startswith("6 trips") and resumed == replace(halted, out=halted.out / "afresh").run()

    def test_one_of_a_thing_is_not_plural(self, study):
        alone = study(PAIR[:1], only=[Part.FLEET_SIZE], settings=StudySettings(point=Point(seats=1, taxis=1)))
        found = alone.run()
        assert found.about.startswith("1 trip of") and "1 seat, 1 taxi an origin" in found.about
        for page in alone.out.glob("*.html"):
            assert not re.search(r"(?<![\d.,])1 ([a-z]+s|were|are|have)\b", page.read_text().replace("1 was", ""))

    def test_door_to_door_is_answered_by_the_planner_that_does_it_best(self, study):
        """All tie at origins. Only the search lets the second rider out before the third boards."""
        trips = [(FRIDAY, 0, 10), (FRIDAY + timedelta(seconds=100), 1, 3), (FRIDAY + timedelta(seconds=600), 6, 9)]
        found = study(trips, only=[Part.UNGROUPED], settings=StudySettings(point=Point(detour=0))).run()
        saved = lines(found, "saved-ungrouped")
        assert saved["tree"][12] < saved["search"][12] == 33.3333 and found.answers[1].figure == "33%"


def test_what_cannot_be_studied_gets_its_cause(study):
    with pytest.raises(InputError, match=r"no trip is in Town.*swapped"):
        study(trip_table(PAIR).replace("_lat", "_x").replace("_lon", "_lat").replace("_x", "_lon")).run()
    pair = study(PAIR)
    with pytest.raises(InputError, match="no trip starts on 2020-01-01; they run from 2024-03-01"):
        replace(pair, reading=ReadOptions(TimeOptions(UTC, date(2020, 1, 1)))).run()
    with pytest.raises(InputError, match="given twice"):
        replace(pair, files=pair.files * 2).run()


def test_a_local_dask_cluster_gives_the_same_figures_as_one_process(tmp_path):
    """By the command, since Dask leaves threads behind."""
    random = np.random.default_rng(0)
    starts = [day + timedelta(seconds=int(s)) for day in (FRIDAY, SATURDAY) for s in random.integers(7200, size=60)]
    (path := tmp_path / "trips.csv").write_text(
        trip_table([(start, random.integers(3), random.integers(4, 21)) for start in starts])
    )
    command = [sys.executable, "-m", "coride", "study", path, "--straight-line", "--origins=5", "--json"]
    command += ["--skip=running-time", "--skip=fleet-size", f"--solver={Solver.SEARCH}"]
    one, two = (
        subprocess.run([*command, f"--workers={n}", "--out", tmp_path / str(n)], capture_output=True, check=True).stdout
        for n in (1, 2)
    )
    assert one == two and b"saved-by-day" in one


def test_an_origin_is_a_cell_and_a_window_at_its_busiest_place():
    trips = np.zeros(5, PLACED)
    trips["origin"], trips["start"] = [0, 1, 1, 2, 1], [0, 10, 20, 30, 900]
    origins = origins_of(trips, np.array([[10.0, 10], [400, 400], [510, 10]]), StudySettings())
    assert [each["origin"].tolist() for each in origins] == [[1, 1, 1], [2], [1]]


def test_a_sample_of_origins_stands_for_all_their_trips():
    origins = [np.zeros(size, PLACED) for size in range(1, 101)]
    samples = (sample_of(origins, 7, np.random.default_rng(seed)) for seed in range(200))
    estimates = [sum(weight * len(trips) for trips, weight in sample) for sample in samples]
    assert np.mean(estimates) == pytest.approx(5050, rel=0.02)


@pytest.mark.parametrize("needed", [1, 7, 40, 1234])
def test_the_fewest_taxis_are_found_to_within_three_percent(needed):
    assert needed <= fewest(lambda taxis: taxis >= needed, 30, 5000) <= needed * 1.031
    assert fewest(lambda taxis: taxis >= needed + 1, 30, needed) is None
