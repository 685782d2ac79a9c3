"""Python 3's urllib."""
