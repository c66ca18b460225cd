"""The selected carpool: its delivery graph, its timeline and its fare split."""
