"""The checks of `checkparcels`, and the problems that they find."""
