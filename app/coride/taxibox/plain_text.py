"""A device's words and a frame's fields, as text that is safe to show."""

from collections.abc import Iterator


def flattened(value: object, path: str = "") -> Iterator[tuple[str, str]]:
    """A row for each plain value. A device's text is kept from driving the terminal."""
    if isinstance(value, dict):
        for key, part in value.items():
            yield from flattened(part, path if key == "fields" else f"{path}.{key}".lstrip("."))
    elif isinstance(value, list) and any(isinstance(part, dict) for part in value):
        yield from flattened(dict(enumerate(value, 1)), path)
    else:
        yield path, printable(", ".join(map(str, value)) if isinstance(value, list) else str(value))


def printable(text: str) -> str:
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)
