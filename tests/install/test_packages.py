"""Cierzo installed outside the checkout, from a wheel and from git.

Each new environment borrows the third-party packages of this one, so nothing is fetched.
"""

import re
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import httpx
import pytest

from tests.support import servers
from tests.support.needs import ROOT, need

PIP = ["-m", "pip", "--disable-pip-version-check", "--quiet"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A repository of the working tree's files, with nothing built."""
    need(shutil.which("git") and (ROOT / ".git").exists(), "needs git, and a clone")
    copy = tmp_path_factory.mktemp("repository")
    for name in run("git", "ls-files", "-co", "--exclude-standard", "-z", cwd=ROOT).split("\0"):
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy / name)
    for command in ("init", "add .", "-c user.name=test -c user.email=test@localhost commit --no-gpg-sign -m test"):
        run("git", *command.split(), cwd=copy)
    return copy


@pytest.mark.parametrize("kind", ["wheel", "git"])
def test_an_installed_cierzo_serves_the_page_and_optimises_sierra(kind, repository, tmp_path):
    venv.create(home := tmp_path / "environment")
    python, packages = home / "bin/python", next(home.glob("lib/*/site-packages"))
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    # Setting up the checkout left the page's packages in npm's cache.
    offline = servers.clean_environment(npm_config_offline="true")
    source = f"git+{repository.as_uri()}"
    if kind == "wheel":
        run(sys.executable, *PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, repository, env=offline)
        (source,) = tmp_path.glob("*.whl")
    run(python, *PIP, "install", *OFFLINE, "--ignore-installed", source, env=offline, cwd=tmp_path)
    where = run(python, "-c", "import cierzo; print(cierzo.__file__)", cwd=tmp_path)
    assert Path(where.strip()).is_relative_to(packages)

    with servers.app(tmp_path, cierzo=[home / "bin/cierzo"]) as app:
        script = re.search(r'src="(/assets/[^"]+)"', httpx.get(app.url, trust_env=False).text)[1]
        assert "Optimise" in httpx.get(app.url + script, trust_env=False).text
        assert app.optimised_example().startswith(b"%PDF")
