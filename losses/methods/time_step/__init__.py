"""The time-step method: a member followed through its history."""
