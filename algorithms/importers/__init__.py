"""Importing coordinate catalogues and cadastral exchange files."""
