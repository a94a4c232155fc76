"""Requests: reading them, and turning their inputs into SI values for one rule set."""
