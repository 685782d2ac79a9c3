"""Parameters, topography and sources of geophysical flows."""
