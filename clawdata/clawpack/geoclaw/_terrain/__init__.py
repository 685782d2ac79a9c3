"""Topography and its deformation: their classes, their files, and their entries in topo.data and dtopo.data."""
