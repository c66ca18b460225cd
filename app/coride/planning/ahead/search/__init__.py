"""Ruin and recreate with annealing."""
