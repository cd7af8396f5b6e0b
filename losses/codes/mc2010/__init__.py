"""fib Model Code 2010, known from public implementations and not from the code book."""
