"""Numbers of things, for people to read."""


def count_of(count: float, one: str, many: str = "") -> str:
    """Such as "1 trip" and "1,200 trips". `many` is for words that take more than an s: "trip has", "trips have"."""
    return f"{count:,.0f} {one if round(count) == 1 else many or f'{one}s'}"
