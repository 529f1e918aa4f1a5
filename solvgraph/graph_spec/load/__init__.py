"""From a model file to a checked graph. `loader.load_graph` is the way in."""
