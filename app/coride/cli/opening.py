"""Which centre a command line means: a real one or a simulation, new or going on from its data folder."""

from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from coride.centre.service import RealService, Service
from coride.centre.settings import Settings
from coride.centre.simulation import Simulation
from coride.centre.store.folder import REAL, SIMULATED, Store, peek, require_kind
from coride.cli.inputs import Choices, chosen_city
from coride.model.errors import InputError
from coride.model.files import usual_folder
from coride.model.memory import freeze_loaded
from coride.model.progress import Progress
from coride.model.units import Seconds

_CHOICES = TypeAdapter(Choices)


@dataclass(frozen=True, kw_only=True)
class Opening:
    choices: Choices
    simulating: tuple[str, ...]
    """Those of the options given that only a simulation has."""
    data: Path | None
    real: bool
    settings: Mapping[str, object]
    """Those given as options. They hold for this run, in place of the folder's."""
    lead_in: Seconds | None
    """How much of a new simulation is run unseen. None for all that is before its first request."""

    def service(self, progress: Progress) -> Service:
        """The folder is checked before it is taken, so that a refusal leaves no trace."""
        folder = self.data or (usual_folder() if self.real else None)
        facts = peek(folder) if folder else {}
        is_real = self._is_real(facts)
        if folder:
            require_kind(folder, facts, REAL if is_real else SIMULATED)
        choices = self._real_choices(folder, facts) if is_real else self._simulated_choices(facts)
        with ExitStack() as on_failure:
            store = Store(folder) if folder else Store.throwaway()
            on_failure.callback(store.close)
            settings = store.settings.changed(**self.settings)
            service = (self._open_real if is_real else self._simulate)(choices, store, settings, progress)
            on_failure.pop_all()
        return service

    def _is_real(self, facts: Mapping[str, Any]) -> bool:
        if self.real and self.simulating:
            raise InputError(f"{self.simulating[0]} is for a simulation, so it does not go with --real")
        if self.real or self.simulating or self.data is None:
            return self.real
        return bool(facts["kind"] == REAL if facts else self.choices.city)

    def _real_choices(self, folder: Path | None, facts: Mapping[str, Any]) -> Choices:
        """The folder remembers its city. It may be named again, once it has been moved or imported anew."""
        city = self.choices.city or (Path(facts["city"]) if facts.get("city") else None)
        if city is None and not facts and self.data is None:
            raise InputError("--real needs --city the first time; make one with `coride city import`")
        if facts and bool(city) != bool(facts.get("city")):
            raise InputError(f"{folder}: its centre is in the demo city. Give a real city a --data folder of its own")
        return replace(self.choices, city=city)

    def _simulated_choices(self, facts: Mapping[str, Any]) -> Choices:
        if not facts:
            return self.choices
        stored = _CHOICES.validate_python(facts["choices"])
        if (self.simulating or self.choices.city) and _as_stored(self.choices) != _as_stored(stored):
            raise InputError(
                f"{self.data}: it holds another simulation. Give just --data to go on with that, or another folder"
            )
        return stored

    def _open_real(self, choices: Choices, store: Store, settings: Settings, progress: Progress) -> Service:
        progress("Opening the city", None)
        facts = {"city": choices.city and str(choices.city.resolve())}
        city = chosen_city(choices.city)
        with ThreadPoolExecutor(1, "coride-snapper") as beside:  # a second in a large city, mostly without the GIL
            beside.submit(lambda: city.snapper.prepare())
            service = RealService(city, store, settings, progress, facts)
        freeze_loaded()
        return service

    def _simulate(self, choices: Choices, store: Store, settings: Settings, progress: Progress) -> Service:
        scenario = replace(choices, max_wait=settings.max_wait, max_delay=settings.max_delay).scenario(progress)
        facts = {"choices": _as_stored(choices)}
        simulation = Simulation(scenario, settings.for_dispatcher(choices.seed), progress, store, facts)
        freeze_loaded()
        if not simulation.is_resumed:
            demand = scenario.demand
            simulation.skip_to(demand.first_request if self.lead_in is None else demand.start + self.lead_in, progress)
        return simulation


def _as_stored(choices: Choices) -> Any:
    city, trips, fleet = (path and path.resolve() for path in (choices.city, choices.trips, choices.fleet))
    whole = replace(choices, city=city, trips=trips, fleet=fleet, max_wait=0, max_delay=0)  # these two are settings
    return _CHOICES.dump_python(whole, mode="json")
