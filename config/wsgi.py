"""The application for a WSGI server."""

import os

from django.core.wsgi import get_wsgi_application

from config import restore_lock

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")
restore_lock.share()
application = get_wsgi_application()
