"""Builds grammar/en/dictionary/ from public data."""
