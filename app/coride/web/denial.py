"""How the API says no."""

from coride.centre.refused import Refused, Unexpected


class Denial(Exception):
    """Its `code` is for programs, and for the passengers' page, which words it in their language."""

    def __init__(self, status: int, code: str, text: str, retry_after: int | None = None) -> None:
        super().__init__(text)
        self.status, self.code, self.retry_after = status, code, retry_after


def for_operator(error: Exception) -> Denial:
    """Of the centre's refusal, or of bad input."""
    if isinstance(error, Unexpected):
        return unexpected()
    return Denial(409, "refused", str(error)) if isinstance(error, Refused) else Denial(400, "invalid", str(error))


def unexpected() -> Denial:
    return Denial(500, "unexpected", "An unexpected error stopped that. The centre's log has the details.")
