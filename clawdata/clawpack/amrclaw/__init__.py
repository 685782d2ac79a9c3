"""Parameters of adaptive refinement, regions and gauges."""
