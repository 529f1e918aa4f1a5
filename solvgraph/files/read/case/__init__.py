"""The values of one case. `sources.read_case` is the way in."""
