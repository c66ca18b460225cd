"""The tag by which a client says that it already has a download."""

import hashlib


def tag_of(content: bytes) -> str:
    return f'"{hashlib.sha256(content).hexdigest()[:32]}"'
