"""The projection designer: a window that fits a projection and previews its distortion."""
