"""The Gauss-Krüger projection and its zones."""
