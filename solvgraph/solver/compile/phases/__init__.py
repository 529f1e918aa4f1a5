"""A program as a pipeline of phases: padded to share its code, and in chunks to share the cores."""
