"""CI tries a part of each large sample. With ADBOX_THOROUGH=1 in the environment, the tests try all of it."""

import os

THOROUGH = os.environ.get("ADBOX_THOROUGH") == "1"
