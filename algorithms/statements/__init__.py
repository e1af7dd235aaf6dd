"""The statement of a parcel: a printable document of its areas, plan, neighbours and corners.

`parcel_statement.py` is the algorithm. `statement_builder.py` makes a record of each parcel,
`document.py` turns the record into a document, and `plan.py` draws the document's plan.
"""
