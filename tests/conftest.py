import fnmatch
import gc
import os
import sys

# As the command does: threads only slow these small arrays, and this optional import takes seconds.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
sys.modules.setdefault("rfc3987_syntax", None)
gc.set_threshold(200_000)  # a book makes many objects that last, and few cycles

import pytest  # noqa: E402
from hypothesis import settings  # noqa: E402

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

# What `pytest -m "not slow"` leaves out, beside the tests that are marked one by one, so that it takes about a minute
# and still touches every package. Each is a pattern of test ids.
SLOW = [
    # A kernel, a browser, Typst or another process
    "test_browser.py",
    "test_examples.py",
    "test_reports.py",
    "cli/test_book.py",
    "publish/test_firm.py::test_a_character_*",
    "publish/test_firm.py::test_every_kind_*",
    "publish/test_freshness.py",
    "publish/test_handcalcs.py",
    "publish/test_pdf.py",
    "box_beam/test_extending.py::test_a_new_check",
    "box_beam/test_extending.py::test_a_new_owner",
    "inventory/test_batch.py",
    "notation/test_typing.py",
    # Whole books and lessons
    "book/test_books.py",
    "companions/*/test_book*",
    "companions/*/test_input.py::*book*",
    "formulas/test_status.py::test_a_book_*",
    "lessons/*",
    "owners/test_profiles.py",
    "released/test_format_1.py::test_the_notebook_*",
    "verification/test_report.py",
    # A feature whose tests rate dozens of bridges
    "api/test_questions.py",
    "box_beam/test_bad_input.py::test_any_key_*",
    "box_beam/test_bad_input.py::test_every_standard_*",
    "box_beam/test_edge_cases.py::test_more_surfacing_*",
    "box_beam/test_inspection.py::test_damage_within_*",
    "box_beam/test_judgments.py",
    "box_beam/test_numbered_beams.py",
    "box_beam/test_outlines.py",
    "box_beam/test_overrides.py",
    "box_beam/test_passed_over.py",
    "box_beam/test_safeguards.py",
    "box_beam/test_sides_and_loads.py",
    "box_beam/test_sideways.py",
    "box_beam/test_strands.py",
    "box_beam/test_structure.py",
    "box_beam/test_warnings.py",
    "desk/test_new.py::*optional_part*",
    "desk/test_panel.py",
    "inventory/test_screen.py::test_the_command_lists_*",
    "inventory/test_screen.py::test_the_mildest_*",
    "released/test_records.py",
    "validation/test_code_reference.py",
    "validation/test_monotonic.py",
    "validation/test_recorded.py",
    "validation/test_search.py",
    "validation/test_strain_compatibility.py",
    # Continuous girders
    "analysis/test_continuous.py::test_the_envelope_of_several_*",
    "analysis/test_continuous.py::test_three_stepped_*",
    "companions/*/test_analysis.py",
    "companions/*/test_given_effects.py",
    "companions/platoon/test_box_beam.py",
    "companions/platoon/test_examples.py::test_example_e_from_*",
    "companions/platoon/test_girder.py",
    "companions/steel_box/test_input.py",
    "companions/steel_box/test_rating.py",
    "companions/test_interface.py",
    # Drawn at random, or algebra
    "analysis/test_moving.py",
    "companions/platoon/test_reliability.py",
    "formulas/test_using.py::test_the_sympy_*",
    "notation/test_formula.py::test_every_provision_*",
    "reading/test_values.py::test_any_text_*",
    "test_layers.py::test_imports_point_up",
]


def pytest_itemcollected(item):
    test = item.nodeid.removeprefix("tests/").partition("[")[0]
    if any(fnmatch.fnmatchcase(name, pattern) for pattern in SLOW for name in (test, test.partition("::")[0])):
        item.add_marker(pytest.mark.slow)
