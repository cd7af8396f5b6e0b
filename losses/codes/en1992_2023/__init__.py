"""The modulus, creep and shrinkage of EN 1992-1-1:2023, known second-hand. All else is the 2004 edition's."""
