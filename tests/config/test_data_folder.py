import pytest

from config.data_folder import data_folder, database_file, secret_key
from harness.installation import TENDONBOOK, Installation
from harness.processes import wait_for
from losses.examples import EXAMPLES


def test_the_key_is_made_once_and_differs_between_installations(tmp_path):
    (tmp_path / "other").mkdir()
    assert secret_key(tmp_path) == secret_key(tmp_path) != secret_key(tmp_path / "other")


def test_the_folder_key_and_database_are_private(tmp_path, monkeypatch):
    monkeypatch.setenv("TENDONBOOK_DATA", str(tmp_path / "new" / "data"))
    folder = data_folder()
    secret_key(folder)
    assert [path.stat().st_mode & 0o077 for path in (folder, folder / "secret-key", database_file(folder))] == [0, 0, 0]


@pytest.mark.server
def test_runs_and_backups_work_in_a_folder_whose_name_has_the_signs_of_a_url(tmp_path, prepared_on_sqlite):
    parent = tmp_path / "office"
    folder = parent / "Büro 橋 a%20b%2F?mode=ro#1;2+@$HOME"
    with Installation(tmp_path, TENDONBOOK_DATA=str(folder)) as site:
        site.data_folder = folder
        site.copy_from(prepared_on_sqlite).start_web()
        assert site.request("GET", "/health/")[1]["broker"]
        site.start_worker()
        project = site.request("POST", "/api/v1/projects/", {"name": "Bridge"})[1]
        girder = {"project": project["id"], "document": EXAMPLES["composite-girder"].document}
        member = site.request("POST", "/api/v1/members/", girder)[1]
        status, run = site.request("POST", f"/api/v1/members/{member['id']}/runs/")
        assert status == 202
        wait_for(lambda: site.request("GET", f"/api/v1/runs/{run['id']}/")[1]["status"] == "finished")
        assert site.run(*TENDONBOOK, "backup", folder).returncode == 0
        (backup,) = folder.glob("tendonbook-*.zip")
        restored = site.run(*TENDONBOOK, "restore", backup, "--data", folder / folder.name)
        assert "runs: 1" in restored.stdout
    assert list(parent.iterdir()) == [folder]
    assert (folder / "broker.sqlite3").stat().st_size
