"""From untrusted data to a member that can be calculated, or to all the reasons why it cannot."""

from losses.validation.advice import advise
from losses.validation.needed import needs
from losses.validation.reader import Reading, preview, read, validate

__all__ = ["Reading", "advise", "needs", "preview", "read", "validate"]
