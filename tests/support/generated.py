"""All the text of the manual that the code writes. ``python -m tests.support.generated`` rewrites it."""

from tests.support import formula_pages, key_tables, profile_tables, status_tables


def pages():
    """Each page as it should be, by its path."""
    return {
        **{module.PAGE: module.current() for module in (key_tables, profile_tables, status_tables)},
        **formula_pages.pages(),
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8")
