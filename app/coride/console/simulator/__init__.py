"""The Simulator workspace: a virtual box as its driver sees it, and all that can happen to it."""
