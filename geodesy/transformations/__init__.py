"""Moving between plane systems by points known in both."""
