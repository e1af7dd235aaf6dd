"""The steps of `mergeparcels`: reading the parents, uniting them, and naming the corners."""
