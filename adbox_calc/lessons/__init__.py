"""What the lesson notebooks call, and what a trainer needs to write an exercise."""

from adbox_calc.lessons.course import exercise, figure
from adbox_calc.lessons.example import Example, in_a_row
from adbox_calc.lessons.exhibits import exhibit
from adbox_calc.lessons.own import numbers_for, own_exercise
from adbox_calc.lessons.training import training_bridge

__all__ = ["Example", "exercise", "exhibit", "figure", "in_a_row", "numbers_for", "own_exercise", "training_bridge"]
