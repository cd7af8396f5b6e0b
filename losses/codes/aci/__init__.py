"""The American Concrete Institute's codes and reports."""
