"""Tables with one case or one path a row."""
