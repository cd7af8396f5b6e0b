"""Table rows and drawings, written straight into the PDF.

WeasyPrint takes most of a millisecond for each cell, subscript and label, and a sheet has thousands. So this package
sets them itself, from the same HTML and the same style sheet, and hands WeasyPrint an empty image of the same size
in their place. WeasyPrint still makes the pages, the headings, the paragraphs, the bookmarks and the links.

It knows only the part of CSS that our documents use, and only scripts that need no shaping. Whatever it does not
know raises `Unsupported`, and that row or drawing is left for WeasyPrint: slower, but never wrong.
"""
