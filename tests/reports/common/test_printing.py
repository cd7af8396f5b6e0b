"""The PDF renderer reads no file and asks no server: all that a sheet needs is inside its page."""

import gc
import threading
from base64 import b64encode
from http.server import BaseHTTPRequestHandler, HTTPServer
from io import BytesIO

import pytest
from PIL import Image
from pypdf import PdfReader
from weasyprint import HTML

from reports.common.printing import TitleBlock, render_html, render_pdf, reporting_progress, warm_up

STYLE = b'p::after { content: " fetched" }'


def page(base):
    drawing = (
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">'
        f'<image href="{base}/in-drawing.png" width="9" height="9"/></svg>'
    )
    return f"""
        <link rel="stylesheet" href="{base}/linked.css"><link rel="attachment" href="{base}/attached.css">
        <style>@import "{base}/imported.css"; p {{ background: url("{base}/background.png") }}</style>
        <p>own</p><img src="{base}/image.png"><object data="{base}/object.png"></object>
        <img src="data:image/svg+xml;base64,{b64encode(drawing.encode()).decode()}">
    """


def contents(pdf):
    reader = PdfReader(BytesIO(pdf))
    return reader.pages[0].extract_text().strip(), b"/Subtype /Image" in pdf, list(reader.attachments)


@pytest.fixture
def server():
    """The address of a mock on loopback, and the paths that it was asked for."""
    asked = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Recorder) as mock:
        threading.Thread(target=mock.serve_forever, args=[0.01], daemon=True).start()
        yield f"http://127.0.0.1:{mock.server_port}", asked
        mock.shutdown()


def test_no_server_is_asked(server, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    base, asked = server
    assert contents(render_pdf(page(base))) == ("own", False, [])
    assert asked == []
    HTML(string=page(base)).write_pdf()  # left to itself, WeasyPrint does ask
    assert len(set(asked)) == 7


def test_no_file_is_read(tmp_path):
    for name in ("linked", "attached", "imported"):
        (tmp_path / f"{name}.css").write_bytes(STYLE)
    for name in ("in-drawing", "background", "image", "object"):
        Image.new("RGB", (9, 9)).save(tmp_path / f"{name}.png")
    html = page(tmp_path.as_uri())
    assert contents(render_pdf(html)) == ("own", False, [])
    assert contents(HTML(string=html).write_pdf()) == ("own fetched", True, ["attached.css"])


def test_printing_leaves_the_garbage_collector_running():
    render_pdf("<p>own</p>")
    assert gc.isenabled()


def test_only_a_member_is_labelled_as_one_in_the_title_block():
    assert "<small>Member</small>" in render_html("reports/paper.html", {}, TitleBlock(), "A4")
    assert "<small>Document</small>" in render_html("reports/verification.html", {}, TitleBlock(), "A4")


THREE_PAGES = (
    "<style>a::after { content: target-counter(attr(href), page) } p { break-before: page }</style>"
    '<a href="#end"></a><p>two</p><p id="end">three</p>'
)


def test_progress_rises_from_0_to_1_and_names_each_page_once(caplog):
    reports = []
    with reporting_progress(lambda fraction, words: reports.append((fraction, words))):
        render_pdf(THREE_PAGES)
    render_pdf(THREE_PAGES)
    fractions, words = zip(*reports, strict=True)
    assert (fractions[0], fractions[-1]) == (0, 1)
    assert list(fractions) == sorted(set(fractions))
    assert [text for text in words if "page " in text] == [f"Laying out page {number}" for number in (1, 2, 3)]
    assert words[-1] == "Writing the PDF"
    assert not [record for record in caplog.records if record.name == "weasyprint.progress"]


def test_an_exception_from_the_callback_ends_the_print_and_the_next_one_works():
    def stop(fraction, words):
        if words == "Laying out page 2":
            raise TimeoutError

    with reporting_progress(stop), pytest.raises(TimeoutError):
        render_pdf(THREE_PAGES)
    assert contents(render_pdf("<p>own</p>"))[0] == "own"


def test_the_print_of_another_thread_is_not_reported():
    reports = []
    with reporting_progress(lambda *report: reports.append(report)):
        thread = threading.Thread(target=render_pdf, args=["<p>own</p>"])
        thread.start()
        thread.join()
    assert reports == []


def test_warming_up_prints_a_page(blank_pdfs):
    warm_up()
    assert len(blank_pdfs) == 1
