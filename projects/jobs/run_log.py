"""The line that the log gets when a run ends. It holds nothing that people typed."""

import logging
from uuid import UUID

from django.db import transaction

logger = logging.getLogger("tendonbook.run")


def log_end(run_id: UUID, member_id: int, status: str) -> None:
    transaction.on_commit(lambda: logger.info("Run %s of member %s %s", run_id, member_id, status))
