"""A model's formulas as Excel's, with the values that Excel will find."""
