"""The formula language: grammar, tree, dimension check, array evaluation and printing."""
