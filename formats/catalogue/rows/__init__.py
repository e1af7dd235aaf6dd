"""The second stage: which rows are points, and what each of the other rows is."""
