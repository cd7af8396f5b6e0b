from concurrent.futures import ThreadPoolExecutor
from copy import copy
from io import BytesIO

from pypdf import PdfReader

from harness.processes import wait_for


def test_racing_saves_have_one_winner_and_a_worker_prints_the_project(installation, document):
    installation.start_web(workers=1)

    def ask(method, path, body=None):
        return installation.request(method, f"/api/v1/{path}", body)

    project = ask("POST", "projects/", {"name": "Car park"})[1]["id"]
    member = ask("POST", "members/", {"project": project, "document": document})[1]["id"]
    tokens = installation.python(
        "from django.contrib.auth.models import User\n"
        "from projects import models\n"
        "from projects.accounts.tokens import create_token\n"
        "from projects.teams.people import add_person\n"
        "for name in 'abcd':\n"
        "    print(create_token(User.objects.create(username=name), 'Tests')[1])\n"
        "    add_person(models.Project.objects.get(), name)"
    ).split()

    def save_as(token):
        client = copy(installation)
        client.token = token
        return client.request("PATCH", f"/api/v1/members/{member}/", {"name": token[-8:], "version": 1})[0]

    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(save_as, tokens)) == [200, 409, 409, 409]

    ask("POST", f"members/{member}/runs/")
    name = ask("GET", f"projects/{project}/overview/")[1]["results"][0]["name"]
    pdf_job = ask("POST", f"projects/{project}/binders/")[1]["id"]
    wait_for(lambda: ask("GET", f"binders/{pdf_job}/")[1]["status"] in ("finished", "failed"), "the PDF")
    outline = PdfReader(BytesIO(ask("GET", f"binders/{pdf_job}/project.pdf")[1])).outline
    assert [item.title for item in outline[:2]] == ["Contents", name]
