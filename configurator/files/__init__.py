"""Bytes to located data: YAML with positions, tables, limits and atomic writes."""
