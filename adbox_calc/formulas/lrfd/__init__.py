"""The AASHTO LRFD Bridge Design Specifications."""
