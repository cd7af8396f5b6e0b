"""Reading a table from CSV, XLSX or pasted text, and writing a blank one to fill in."""
