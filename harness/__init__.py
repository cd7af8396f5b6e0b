"""Real processes, servers and installations, and large members, for the tests and the benchmarks.

It needs no test library, since the benchmarks run without one. It is not part of the wheel.
"""
