"""What every feature uses: access, the audit trail, and the plumbing of pages and API."""
