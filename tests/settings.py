"""The product's settings, on a data folder that lasts for one test run."""

import atexit
import os
import shutil
import tempfile

os.environ["TENDONBOOK_DATA"] = _folder = tempfile.mkdtemp(prefix="tendonbook-tests-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)
# Never the services of a real installation that this shell happens to name.
os.environ.pop("REDIS_URL", None)
os.environ.pop("TENDONBOOK_SMTP_URL", None)
# The tests run a process to a core, and more threads would only fight for it.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ["DATABASE_URL"] = os.environ.get("TENDONBOOK_TEST_DATABASE_URL", "")

from config.settings import *  # noqa: E402, F403
from config.settings import DATABASES  # noqa: E402

DATABASES["default"]["CONN_MAX_AGE"] = 0
if not os.environ.pop("DATABASE_URL"):
    # A file, as in production: the live server's threads cannot share a database in memory safely.
    DATABASES["default"]["TEST"] = {"NAME": os.path.join(_folder, "tests.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"  # it need not outlive a power cut
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True  # or every test client would index all static files again
