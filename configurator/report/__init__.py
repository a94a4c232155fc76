"""Views of a result: terminal, HTML, PDF and spreadsheet."""
