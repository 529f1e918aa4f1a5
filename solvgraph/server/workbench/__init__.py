"""The review page, alive. The browser keeps the state, and sends it whole with each question."""
