"""Real processes, servers and installations, for the tests and the benchmarks.

It needs no test library, since the benchmarks run without one. It is not part of the wheel.
"""
