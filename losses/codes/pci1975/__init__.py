"""The general method of the PCI Committee on Prestress Losses (PCI Journal, July-August 1975).

None of its figures could be checked against the report, and each line that uses one is marked so.
"""

UNCONFIRMED = "PCI 1975, unconfirmed"
