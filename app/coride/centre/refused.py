"""The centre's way of saying no."""


class Refused(Exception):
    """A command that was not carried out, with the reason for the operator."""


class Unexpected(Refused):
    """It met a fault in coRide, which has been logged. Sending it again is unlikely to help."""

    def __init__(self) -> None:
        super().__init__("An unexpected error stopped that, and nothing was changed. The centre's log has the details.")
