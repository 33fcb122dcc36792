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

# What `pytest -m "not slow"` leaves out, beside the tests that are marked one by one. Each is a pattern of test ids.
SLOW = [
    # A kernel, a browser, Typst or another process
    "test_browser.py",
    "test_reports.py",
    "cli/test_book.py",
    "publish/test_freshness.py",
    "publish/test_handcalcs.py",
    "publish/test_pdf.py",
    "box_beam/test_extending.py::test_a_new_check",
    "box_beam/test_extending.py::test_a_new_owner",
    "inventory/test_batch.py::test_ctrl_c_*",
    "inventory/test_batch.py::test_workers_*",
    "notation/test_typing.py",
    # Whole books and lessons
    "book/test_books.py",
    "box_beam/test_safeguards.py::test_every_not_ok_*",
    "companions/*/test_book*",
    "companions/*/test_input.py::*book*",
    "lessons/*",
    "released/test_format_1.py::test_the_notebook_*",
    "verification/test_report.py",
    # Many bridges, or algebra
    "box_beam/test_bad_input.py::test_any_key_*",
    "box_beam/test_edge_cases.py::test_more_surfacing_*",
    "companions/platoon/test_reliability.py",
    "desk/test_panel.py::test_one_beam_changes_*",
    "notation/test_formula.py::test_every_provision_*",
    "validation/test_code_reference.py",
    "validation/test_monotonic.py",
    "validation/test_search.py",
]


def pytest_itemcollected(item):
    test = item.nodeid.removeprefix("tests/").partition("[")[0]
    if any(fnmatch.fnmatchcase(name, pattern) for pattern in SLOW for name in (test, test.partition("::")[0])):
        item.add_marker(pytest.mark.slow)
