"""The working of a result, typeset line by line."""
