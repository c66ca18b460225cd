"""How the API says no."""


class Denial(Exception):
    """Its `code` is for programs, and for the passengers' page, which words it in their language."""

    def __init__(self, status: int, code: str, text: str, retry_after: int | None = None) -> None:
        super().__init__(text)
        self.status, self.code, self.retry_after = status, code, retry_after


def unexpected() -> Denial:
    return Denial(500, "unexpected", "An unexpected error stopped that. The centre's log has the details.")
