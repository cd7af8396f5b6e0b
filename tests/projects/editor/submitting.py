"""Submits a form as a browser without script would."""

from html.parser import HTMLParser


class _Inputs(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values = {}
        self.select = None

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        if tag == "input" and "name" in attrs:
            self.values[attrs["name"]] = attrs.get("value", "")
        elif tag == "select":
            self.select = attrs["name"]
        elif tag == "option" and self.select and ("selected" in attrs or self.select not in self.values):
            self.values[self.select] = attrs["value"]

    def handle_endtag(self, tag):
        if tag == "select":
            self.select = None


def values_of(response):
    inputs = _Inputs()
    inputs.feed(response.text)
    return inputs.values


def press(client, response, action, changes=None):
    """Change some inputs of the form in `response` and press one of its buttons."""
    values = values_of(response)
    assert set(changes or {}) <= set(values), "the form has no such input"
    return client.post(response.request["PATH_INFO"], values | (changes or {}) | {"_action": action})


class _Shown(HTMLParser):
    """Follows the three ways in which a form hides an input: `hidden`, a closed fold, and More columns."""

    def __init__(self, tendons_opened):
        super().__init__()
        self.tendons_opened = tendons_opened
        self.names = []
        self.hiding = []  # for each open element: whether it hides what is in it

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        hides = "hidden" in attrs or "rare" in attrs.get("class", "").split()
        is_opened = "open" in attrs or (self.tendons_opened and attrs.get("id", "").endswith("-card"))
        hides |= tag == "details" and not is_opened
        if tag in ("input", "select") and "name" in attrs and attrs.get("type") != "hidden" and not any(self.hiding):
            self.names.append(attrs["name"])
        if tag not in ("input", "link", "meta", "br", "hr", "img"):
            self.hiding.append(hides)

    def handle_endtag(self, tag):
        if self.hiding:
            self.hiding.pop()


def shown_in(response, tendons_opened=False):
    """The names of the inputs that are on show."""
    shown = _Shown(tendons_opened)
    shown.feed(response.text)
    return shown.names
