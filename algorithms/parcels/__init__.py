"""A parcel among its neighbours: checking, fitting and merging."""
