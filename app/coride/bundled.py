"""Where the files that ship with coRide are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def resource(*parts: str) -> Path:
    """A path under `resources/`, which is inside the package in a wheel and beside `app/` in a checkout."""
    inside = _PACKAGE / "resources"
    return (inside if inside.is_dir() else _PACKAGE.parents[1] / "resources").joinpath(*parts)
