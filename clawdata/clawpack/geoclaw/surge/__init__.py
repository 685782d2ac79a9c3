"""Storm tracks."""
