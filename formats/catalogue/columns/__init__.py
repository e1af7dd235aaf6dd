"""The third stage: what each column beside the coordinates holds, and the points' attributes."""
