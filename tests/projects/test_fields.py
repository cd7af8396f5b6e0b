STORE_AND_READ = """
from projects.models import Member, Project
Member.objects.create(project=Project.objects.create(), document={"units": "us", "a": 1e20})
print(Member.objects.get().document, Member.objects.values_list("document__units", flat=True).get())
"""


def test_either_database_gives_json_back_as_it_was_and_reaches_inside(either_installation):
    assert either_installation.python(STORE_AND_READ) == "{'units': 'us', 'a': 1e+20} us"
