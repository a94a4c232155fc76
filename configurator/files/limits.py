"""Limits on what is read. Each is far above real use; docs/limits.md lists them."""

YAML_BYTES = 8 * 2**20
YAML_DEPTH = 40
YAML_NODES = 500_000  # with every alias expanded
FORMULA_LENGTH = 4000
FORMULA_DEPTH = 60
VALUE_CHAIN = 150  # values that each use the next
RANGE_VALUES = 1_000_000
PART_DEPTH = 12
PARTS = 500
ITERATION_STEPS = 1000
