"""Shares of a whole, for people to read."""


def format_share(share: float) -> str:
    """To a tenth of a percent, but never rounded up to 100%: that would say that nobody was left out."""
    return f"{share if share >= 1 else min(share, 0.999):.1%}"
