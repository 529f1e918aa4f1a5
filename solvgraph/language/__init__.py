"""All words for the reader, and the way of writing numbers: one YAML file for each language."""
