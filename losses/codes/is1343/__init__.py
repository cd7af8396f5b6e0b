"""IS 1343, Code of Practice for Prestressed Concrete, editions of 1980 and 2012.

The standard was not at hand, so each reference says how its value is known. fck is the cube strength.
"""

#: Lecture notes on the 1980 edition.
LECTURE = "IS 1343, second-hand"
UNCONFIRMED_2012 = "IS 1343:2012, unconfirmed"
