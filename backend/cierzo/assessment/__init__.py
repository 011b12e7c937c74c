"""One layout in, every figure out."""
