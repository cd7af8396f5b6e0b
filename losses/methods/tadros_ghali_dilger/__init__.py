"""The recovery method of Tadros, Ghali and Dilger."""
