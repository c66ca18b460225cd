import subprocess
import sys
import textwrap
import time
from contextlib import closing

import pytest

from coride.centre.commands import Cancel, Refused
from coride.centre.link import Failed
from coride.centre.local_link import LocalLink
from coride.centre.simulation import Simulation
from coride.centre.snapshot import Snapshot
from coride.planning.live.settings import DispatchSettings
from coride.study.replay import replay
from tests.towns import demo_scenario


def status_when(link, wanted):
    deadline = time.monotonic() + 240
    while not wanted(status := link.status()):
        assert time.monotonic() < deadline and not isinstance(status, Failed), status
        time.sleep(0.01)
    return status


def test_the_live_centre_does_just_what_a_replay_logs(demo):
    scenario, settings = demo_scenario(demo, minutes=3, taxis=40), DispatchSettings()
    with closing(LocalLink(lambda progress: Simulation(scenario, settings, progress), speed=450)) as link:
        last = status_when(link, lambda status: isinstance(status, Snapshot) and status.finished)
        with pytest.raises(Refused, match="no request"):
            link.send(Cancel("nobody")).result(30)

    def outcomes(jobs):
        return {job.request.id: (job.taxi, job.pickup, job.dropoff, job.fare) for job in jobs}

    logged = outcomes(replay(scenario, settings).jobs)
    assert len(last.jobs) > 100
    assert outcomes(last.jobs.values()).items() <= logged.items()


def test_a_fault_on_the_centres_thread_is_reported():
    with closing(LocalLink(lambda progress: 1 / 0)) as link:
        assert isinstance(status_when(link, lambda status: isinstance(status, Failed)).error, ZeroDivisionError)


def test_nothing_is_left_to_compile_once_dispatch_has_begun():
    program = """
        import gc, numba
        from tests.centre.test_local_link import *
        from coride.roads.demo import demo_city
        simulation = Simulation(demo_scenario(demo_city()), DispatchSettings())
        kernels = [each for each in gc.get_objects() if isinstance(each, numba.core.dispatcher.Dispatcher)]
        before = [len(each.signatures) for each in kernels]
        while not simulation.finished:
            simulation.run_batch()
        print(sum(before) > 5, before == [len(each.signatures) for each in kernels])
    """
    assert subprocess.check_output([sys.executable, "-c", textwrap.dedent(program)], text=True) == "True True\n"


def test_closing_abandons_a_first_compilation(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path))
    program = """
        import threading, time
        from tests.centre.test_local_link import *
        from coride.roads.demo import demo_city
        scenario = demo_scenario(demo_city())
        link = LocalLink(lambda progress: Simulation(scenario, DispatchSettings(), progress))
        status_when(link, lambda status: status.doing.startswith("Compiling"))
        link.close()
        print(type(link.status()).__name__, threading.active_count())
    """
    done = subprocess.run([sys.executable, "-c", textwrap.dedent(program)], capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("Starting 1\n", "")
    assert not list(tmp_path.rglob("*reoptimise*"))
