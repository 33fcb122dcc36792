"""The AASHTO Manual for Bridge Evaluation."""
