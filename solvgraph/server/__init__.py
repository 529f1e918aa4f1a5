"""The HTTP interface and the workbench. Only the command `serve` imports this package."""
