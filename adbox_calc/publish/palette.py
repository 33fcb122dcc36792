"""The width and the colors of every figure."""

PAGE_WIDTH = 6.9  # inches between the margins
INK, BLUE, RED, GREEN, AMBER, GREY = "#222222", "#1f4e79", "#c0392b", "#2e7d4f", "#c77c02", "#8a8a8a"
CONCRETE, DECK = "#e4e4e0", "#cfd9e4"
