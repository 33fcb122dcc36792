"""The AASHTO Standard Specifications for Highway Bridges, cited as STD, and Part 6B of the MBE, which rates by them."""
