"""What every stage reads in a line or a cell: its parts, numbers, keywords and titles."""
