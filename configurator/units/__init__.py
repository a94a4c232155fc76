"""The unit vocabulary, quantities as people type them, and their display."""
