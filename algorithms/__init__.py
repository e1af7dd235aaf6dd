"""The Processing algorithms, one a file, in a package for each subject."""
