"""Long work, done by workers. The database is the record of every job; the broker only wakes the workers.

`queue` claims jobs in a fair order, `dispatcher` gives each to a `runner` process and watches it, and `kinds` says what
each kind does. A request hands over work of its own through `orders` and `waiting`.
"""
