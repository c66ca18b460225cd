import json
import subprocess
import sys

import pytest


def test_the_rush_hour_passes_the_independent_checker(coride, shared, tmp_path):
    data, city, log = shared / "data" / "manhattan", tmp_path / "city", tmp_path / "log.csv"
    coride("city", "import", data / "roads", "--out", city, "--timezone=America/New_York", "--tariff=new-york-2015")
    period = ["--taxis=1500", "--from=08:00", "--to=09:00"]
    inputs = [data / "requests.csv.gz", "--city", city, "--fleet", data / "fleet.csv"]
    status, summary, _ = coride("replay", *inputs, *period, "--log", log, "--json")
    checker = [sys.executable, "-B", shared / "tools" / "check_replay.py", log, *period]
    checked = json.loads(subprocess.run(checker, stdout=subprocess.PIPE, check=True).stdout)
    assert status == 0
    assert summary["served"] >= 0.96 * 19_499
    assert summary["fleet_distance"] >= checked.pop("stop_to_stop_distance")
    assert {key: summary[key] for key in checked} == pytest.approx(checked)
