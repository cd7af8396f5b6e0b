"""The inputs of a form that have an asterisk."""

from projects.editor import needs


def needed_names(form):
    return [node.name for node in needs.mark(form, form.tree({})).walk() if node.needed]
