"""A land office's files in, and a parcel's statement out."""
