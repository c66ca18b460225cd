"""Overruling the dispatcher: choosing an edit, and seeing what it would do."""
