"""The one tolerant reader of users' tables."""
