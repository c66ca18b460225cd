"""Turns pydantic's complaints about a user's file into one plain message."""

from pydantic import ValidationError

from coride.model.errors import InputError

_PLAINLY = {
    "extra_forbidden": "is not a known key",
    "missing": "is missing",
    "model_type": "is wrong: it should have keys and values",
}


def invalid_file(source: object, error: ValidationError) -> InputError:
    # A misspelt key is also reported as a missing one; the misspelling is the more useful to hear about.
    fault = min(error.errors(), key=lambda fault: fault["type"] != "extra_forbidden")
    key = ".".join(str(part + 1 if isinstance(part, int) else part) for part in fault["loc"])
    cause = _PLAINLY.get(fault["type"]) or f"is wrong: {fault['msg'].removeprefix('Value error, ')}"
    return InputError(f"{source}: {key or 'the content'} {cause}")
