from django.urls import reverse

from projects.common.changes import changes_between
from projects.members.documents import save_member


def test_changes_are_found_value_by_value():
    before = {"a": 1, "rows": [{"x": "1 m"}, {"x": 2}], "gone": 0}
    after = {"a": 1.0, "rows": [{"x": "2 m"}], "new": False}
    assert [tuple(change.values()) for change in changes_between(before, after)] == [
        ("rows[0].x", "1 m", "2 m"),
        ("rows[1]", '{"x": 2}', None),
        ("gone", "0", None),
        ("new", None, "false"),
    ]


def test_the_trail_says_who_did_what(api, colleague_api, signed_in, project, document):
    made = api.post("/api/v1/members/", {"project": project.pk, "document": document}, format="json").data
    address = f"/api/v1/members/{made['id']}/"
    colleague_api.patch(address, {"name": "<i>B2"}, format="json")
    api.post(f"{address}runs/")
    colleague_api.delete(address)
    api.post(f"{address}restore/")
    save_member(project, {"name": "Another"})
    entries = api.get(f"/api/v1/projects/{project.pk}/trail/?member={made['id']}").data["results"]
    assert [(entry["user"], entry["action"]) for entry in reversed(entries)] == [
        ("engineer", "created"),
        ("ada", "edited"),
        ("engineer", "calculated"),
        ("ada", "deleted"),
        ("engineer", "restored"),
    ]
    assert entries[3]["changes"] == [{"path": "name", "before": document["name"], "after": "<i>B2"}]
    page = signed_in.get(reverse("project-trail", args=[project.pk])).text
    assert "&lt;i&gt;B2" in page
    assert "<i>" not in page
    assert "<b>" not in page
