"""From what an inspector saw on a beam to the strands that it has lost, by a table of rules that the engineer edits."""
