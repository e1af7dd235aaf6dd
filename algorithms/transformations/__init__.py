"""The tool that transforms a layer by common points, which are known in two systems."""
