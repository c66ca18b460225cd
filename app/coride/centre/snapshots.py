"""Takes the snapshots of a running centre."""

from collections import deque
from collections.abc import Iterable
from copy import copy
from typing import Any

from coride.centre.jobs import Job
from coride.centre.pacer import Pacer
from coride.centre.planning_desk import Planning
from coride.centre.service import Service
from coride.centre.snapshot import Detail, Selection, Snapshot
from coride.centre.views import Views
from coride.model.request import RequestState
from coride.model.unexpected import ErrorLog


class Snapshots:
    def __init__(self, service: Service, pacer: Pacer, losses: Iterable[Job] | None = None) -> None:
        self._service, self._centre, self._pacer = service, service.centre, pacer
        self._views, self._errors = Views(service.centre), ErrorLog(__name__)
        self._losses: deque[Job] = deque(maxlen=200)
        ended = (job for job in self._centre.jobs.values() if not job.is_open)
        for job in sorted(ended, key=lambda job: job.ended or 0) if losses is None else losses:
            self._note_change(None, job)
        self._centre.ledger.on_changed.append(self._note_change)

    def take(self, operator: str, selection: Selection, planning: Planning | None) -> Snapshot:
        centre = self._centre
        return Snapshot(
            city=centre.city,
            currency=centre.pricing.tariff.currency,
            now=centre.clock.now,
            fleet=self._views.fleet(),
            jobs=centre.jobs.copy(),
            totals=copy(centre.totals),
            rho=centre.occupancy.rho(),
            losses=tuple(self._losses),
            speed=self._pacer.speed,
            paused=self._pacer.paused,
            finished=self._service.finished,
            notices=tuple(centre.ledger.notices),
            planning=planning,
            accepted={number: plan.view for number, plan in centre.prebookings.agenda.plans.items()},
            dwell=centre.dwell,
            is_synthesised=self._service.is_synthesised,
            is_real=centre.is_real,
            settings=centre.settings,
            areas=centre.occupancy.areas(),
            standings=centre.standings.all,
            revision=centre.revisions.latest,
            **self.own_part(operator, selection),
        )

    def own_part(self, operator: str, selection: Selection) -> dict[str, Any]:
        """The fields that differ from one console to another."""
        done, undone = self._centre.overruling.done[operator], self._centre.overruling.undone[operator]
        titles = {"undo": done[-1].title if done else "", "redo": undone[-1].title if undone else ""}
        try:
            return {"detail": self._views.detail(selection), **titles}
        except Exception:
            self._errors.note("The selection could not be shown")
            return {"detail": Detail(selection), **titles}

    def _note_change(self, before: Job | None, job: Job) -> None:
        if job.is_open:
            if before and before.ended is not None:
                self._losses = deque((each for each in self._losses if each.request != job.request), maxlen=200)
        elif job.state is not RequestState.COMPLETED:
            self._losses.append(job)
