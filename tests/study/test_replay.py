from coride.centre.scenario import Scenario, simulated_fleet
from coride.model.taxi import Taxi
from coride.planning.live.settings import DispatchSettings
from coride.study.replay import replay
from tests.towns import demo_scenario, street, trips_in


def test_a_replay_worked_on_paper():
    city = street()
    demand = trips_in(city, [("a", 10, 1, 9), ("=b", 25, 2, 6), ("far", 25, 18, 20), ("nowhere", 40, 3, 3)])
    result = replay(Scenario(city, demand, {Taxi("T1"): 0}), DispatchSettings(dwell=5, reposition=False))
    assert result.log().splitlines() == [
        "request,taxi,pickup_s,dropoff_s",
        "a,T1,43330,44145",
        "'=b,T1,43435,43840",
        "far,,,",
        "nowhere,,,",
    ]
    summary = result.summary()
    assert set(summary.pop("batch_seconds")) == {"median", "p95", "max"}
    assert summary == {
        "requests": 4,
        "served": 2,
        "unserved": {"no taxi could come in time": 1, "starts and ends at one place": 1},
        "mean_wait": 165,
        "mean_delay": 175,
        "fleet_distance": 9000,
        "solo_distance": 12_000,
    }


def test_a_taxi_sets_off_in_time_for_a_request_that_was_booked_ahead():
    city = street()
    demand = trips_in(city, [("far", 5 * 3600, 9, 12)])
    logs = [
        replay(
            Scenario(city, demand, {Taxi("T"): 0}, prebooked=share), DispatchSettings(batch=120, reposition=False)
        ).log()
        for share in (0, 1)
    ]
    assert [log.splitlines()[1] for log in logs] == ["far,,,", "far,T,61200,61500"]


def test_one_seed_gives_one_log(demo):
    logs = [replay(demo_scenario(demo), DispatchSettings(seed=seed)).log() for seed in (1, 1, 2)]
    assert logs[0] == logs[1] != logs[2]


def test_the_dispatcher_never_peeks(demo):
    short, long = (demo_scenario(demo, minutes) for minutes in (8, 16))

    def early_pickups(scenario):
        jobs = replay(scenario, DispatchSettings()).jobs
        return {(job.request.id, job.taxi, job.pickup) for job in jobs if job.pickup and job.pickup < short.demand.end}

    assert len(early_pickups(short)) > 100
    assert early_pickups(short) == early_pickups(long)


def test_a_simulated_fleet_starts_where_earlier_trips_went():
    city = street()
    demand = trips_in(city, [("older", -600, 1, 7), ("old", -60, 1, 4), ("new", 0, 15, 16)])
    assert list(simulated_fleet(city, demand, 2, seats=4, seed=0).values()) == [4, 7]
