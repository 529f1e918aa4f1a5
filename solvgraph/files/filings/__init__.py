"""Filings: the forms of a model as one company has filled them in, read and written."""
