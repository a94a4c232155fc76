"""The result model: candidates, checks, derivations and remedies."""
