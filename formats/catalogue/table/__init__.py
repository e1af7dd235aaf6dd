"""The first stage: a table's separator or sheet, header and coordinates' columns, from a sample."""
