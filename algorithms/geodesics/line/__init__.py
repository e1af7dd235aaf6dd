"""The parts of “Solve one line”: the solution, its quantities, its log and its worksheet."""
