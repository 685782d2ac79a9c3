"""The parent of the drawing modules, which `clawpack._missing` supplies."""
