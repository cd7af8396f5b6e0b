"""Each design code or published source in one place: its equations, its tables and its limits.

An equation is a function of terms, named for its symbol in the source, and records nothing. In a code's folder,
`model.py` applies the equations of creep and shrinkage to a concrete, and `code.py` gives its default moduli and its
stress limits. The methods apply the equations of loss to a member.
"""
