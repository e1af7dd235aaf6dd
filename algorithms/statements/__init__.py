"""A parcel's statement: from the layer to a record, to a document with its plan, to a PDF."""
