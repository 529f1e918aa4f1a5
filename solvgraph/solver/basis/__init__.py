"""What a result rests on: defaults, the example company's figures, pins and unused inputs."""
