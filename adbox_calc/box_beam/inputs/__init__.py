"""The bridge file: its keys and rules, and the beams that it describes, frozen and validated."""
