"""Tadros, Ghali and Dilger, PCI Journal, 1975: the recovery method, and two others that it is compared with."""

TGD = "Tadros et al."
SOURCE = "Tadros, Ghali and Dilger, PCI Journal, 1975"
