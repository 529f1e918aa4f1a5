"""Writing files: CSV, Excel, tables of results and templates."""
