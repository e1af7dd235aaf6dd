"""The projection designer."""
