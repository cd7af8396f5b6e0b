"""The methods, one module or folder each. A method applies a code's equations to a member, and records the lines.

`method`, `options` and `outcome` say what a method is, and `registry` lists them all. `relaxation` and the folder
`common` hold what several methods share.
"""
