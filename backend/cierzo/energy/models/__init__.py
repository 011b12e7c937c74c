"""A wake model per file: its settings, and the kernels `prepare` and `cast` that `flow.march` calls."""
