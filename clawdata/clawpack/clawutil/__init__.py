"""Run parameters, downloads and imports by path."""
