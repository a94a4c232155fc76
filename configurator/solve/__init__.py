"""Verdicts, search and ranking."""
