"""Rule files: their schema, and compiling them with their parts, catalogs and look-up tables."""
