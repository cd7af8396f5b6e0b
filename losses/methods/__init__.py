"""The methods, one module or folder each. A method applies a code's equations to a member, and records the lines.

`method` and `options` say what a method is, and `registry` lists them all.
The folder `common` holds what several methods share.
"""
