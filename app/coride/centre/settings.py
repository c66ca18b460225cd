"""A centre's settings, each declared once. The dialog, the TOML file and the manual's table are made from these."""

from enum import StrEnum
from fractions import Fraction
from typing import Annotated, Any, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, ValidationInfo, field_validator

from coride.fares.split import Sharing, Terms
from coride.model.bounds import LONGEST_PAUSE, MAX_DELAY, MAX_WAIT, MOST_EFFORT
from coride.model.clock import DAY
from coride.planning.live.settings import DispatchSettings

Share = Annotated[float, Field(ge=0, le=1, multiple_of=0.01)]


class Mode(StrEnum):
    AUTOMATIC = "automatic"
    SUGGEST = "suggest"
    MANUAL = "manual"


class FixedArea(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    lat: float = Field(ge=-90, le=90)
    lon: float = Field(ge=-180, le=180)
    rho: Share


def _setting(default: object, section: str, title: str, unit: str, help: str, **limits: Any) -> Any:
    about = {"section": section, "unit": unit}
    return Field(default, title=title, description=help, json_schema_extra=dict(about), **limits)


class Settings(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    mode: Mode = _setting(
        Mode.AUTOMATIC, "Dispatch", "Dispatch", "",
        "Whether the dispatcher gives requests to taxis, only suggests a taxi for each, or leaves all to operators.",
    )  # fmt: skip
    batch: int = _setting(
        DispatchSettings.batch, "Dispatch", "Batch", "s", "Between runs of the dispatcher.", ge=1, le=LONGEST_PAUSE
    )
    dwell: int = _setting(
        DispatchSettings.dwell, "Dispatch", "Dwell", "s",
        "Spent at each stop before driving on. A change holds from the next start.", ge=0, le=LONGEST_PAUSE,
    )  # fmt: skip
    freeze: int = _setting(
        DispatchSettings.freeze, "Dispatch", "Freeze", "s",
        "A request stays with its taxi once its pickup is this near.", ge=0, le=LONGEST_PAUSE,
    )  # fmt: skip
    effort: int = _setting(
        DispatchSettings.effort, "Dispatch", "Effort", "rounds",
        "Of re-optimisation in a batch, for each waiting request. 0 turns it off.", ge=0, le=MOST_EFFORT,
    )  # fmt: skip
    reposition: bool = _setting(
        DispatchSettings.reposition, "Dispatch", "Reposition", "", "Whether idle taxis are sent toward demand."
    )
    max_wait: int = _setting(
        MAX_WAIT, "Promises", "Longest wait", "s",
        "What a caller is promised, if a taxi can come that soon.", ge=0, le=DAY,
    )  # fmt: skip
    max_delay: int = _setting(
        MAX_DELAY, "Promises", "Longest delay", "s",
        "How much later than a direct trip a carpool may arrive, the wait included.", ge=0, le=DAY,
    )  # fmt: skip
    no_show_after: int = _setting(
        180, "Promises", "No-show after", "s", "How long a taxi waits once the no-show timer runs.", ge=0, le=3600
    )
    sharing: Sharing = _setting(
        Sharing.FARE, "Fares", "Sharing", "",
        "The passengers' part of a benefit goes by fare or by drop-off order; or each gets a fixed discount.",
    )  # fmt: skip
    shared_percent: int = _setting(
        60, "Fares", "Shared part costs", "%",
        "With a fixed discount, what a party pays for the part of its ride that is shared.", ge=0, le=100,
    )  # fmt: skip
    rho: Share | None = _setting(
        None, "Fares", "Fixed ρ", "", "The passengers' share of a benefit, from 0 to 1. If not set, it is counted."
    )
    rho_areas: tuple[FixedArea, ...] = _setting(
        (), "Fares", "Areas with their own ρ", "", "Each has lat, lon and rho, and holds for the square around it."
    )
    company: str = _setting("", "Fares", "Company", "", "The heading of receipts and statements.", max_length=200)
    phone: str = _setting(
        "", "Passengers", "The centre's phone", "", "What the call button of the passengers' page dials.",
        max_length=40, pattern=r"^[0-9+*#() .-]*$",
    )  # fmt: skip
    page_address: str = _setting(
        "", "Passengers", "Address of the page", "",
        "As passengers reach it, for its QR code. If empty, it is where the centre listens.",
        max_length=200, pattern=r"^(https?://\S+)?$",
    )  # fmt: skip
    keep_tracks: int = _setting(
        30, "Store", "Keep tracks", "days", "Older positions of taxis are deleted.", ge=1, le=36_500
    )
    keep_callers: int = _setting(
        365, "Store", "Keep callers' details", "days",
        "So long after a request has ended, its phone number, name, note and addresses are deleted.", ge=1, le=36_500,
    )  # fmt: skip
    backups: int = _setting(
        7, "Store", "Daily backups", "kept", "A real centre backs itself up once a day. 0 turns that off.", ge=0, le=365
    )

    @field_validator("*", mode="before")
    @classmethod
    def _true_is_no_number(cls, value: object, about: ValidationInfo) -> object:
        if isinstance(value, bool) and cls.model_fields[about.field_name or ""].annotation is not bool:
            raise ValueError("it cannot be true or false")
        return value

    @field_validator("mode", "sharing", mode="before")
    @classmethod
    def _in_any_case(cls, value: object) -> object:
        return value.strip().lower() if isinstance(value, str) else value

    @property
    def terms(self) -> Terms:
        return Terms(self.sharing, Fraction(self.shared_percent, 100))

    def for_dispatcher(self, seed: int) -> DispatchSettings:
        return DispatchSettings(**self.model_dump(include=set(DISPATCH_KEYS)), seed=seed)

    def changed(self, **changes: object) -> "Settings":
        """Raises pydantic's ValidationError."""
        return Settings.model_validate(self.model_dump() | changes)


DISPATCH_KEYS = "batch", "dwell", "freeze", "effort", "reposition"


class Declaration(NamedTuple):
    key: str
    section: str
    title: str
    unit: str
    help: str
    default: Any
    least: int | None
    most: int | None


def declarations() -> list[Declaration]:
    schema, defaults = Settings.model_json_schema()["properties"], Settings()
    return [
        Declaration(
            key, about["section"], Settings.model_fields[key].title or key, about["unit"], about["description"],
            getattr(defaults, key), about.get("minimum"), about.get("maximum"),
        )
        for key, about in schema.items()
    ]  # fmt: skip


def hundredths(share: float) -> Fraction:
    return Fraction(round(share * 100), 100)
