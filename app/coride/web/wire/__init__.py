"""What travels between a centre and a remote console. Both ends use these, so they cannot disagree."""
