"""The ways to install. Every other test runs a copy of the folder, as HACS makes."""

import shutil
import subprocess
import sys

import pytest

from tools.instance import Instance
from tools.instance.chains import add_chain
from tools.instance.process import INTEGRATION, ROOT

# The build tools are in the tests' environment, so nothing is downloaded.
UV_OPTIONS = ["--python", sys.executable, "--no-build-isolation", "--no-cache"]


def run(*command, cwd):
    subprocess.run(command, cwd=cwd, check=True)


def files_in(folder):
    return {
        path.relative_to(folder): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file() and "__pycache__" not in path.parts
    }


@pytest.fixture
def source(tmp_path):
    """Copy what a build reads, with its uncommitted changes."""
    source = tmp_path / "source"
    shutil.copytree(INTEGRATION, source / INTEGRATION.relative_to(ROOT))
    for path in ROOT.iterdir():
        if path.is_file() and path.name != ".git":
            shutil.copy(path, source)
    return source


def wheel(source):
    run("uv", "build", "--wheel", *UV_OPTIONS, cwd=source)
    (built,) = source.glob("dist/*.whl")
    return built


def git_url(source):
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    run(*git, "init", "--quiet", cwd=source)
    run(*git, "add", ".", cwd=source)
    run(*git, "commit", "--quiet", "--no-gpg-sign", "--message=Test", cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("package", [wheel, git_url])
def test_it_runs_when_installed_from(package, source, tmp_path, bridge):
    packages = tmp_path / "site-packages"
    install = ["uv", "pip", "install", "--no-index", "--target", packages]
    run(*install, *UV_OPTIONS, package(source), cwd=tmp_path)
    folder = INTEGRATION.relative_to(ROOT)
    assert files_in(packages / folder) == files_in(source / folder)
    shutil.rmtree(source)

    with Instance(tmp_path / "home", integration=None, packages=packages) as instance:
        chain = add_chain(instance, "Stairs", length=4, bridge="awa", port=bridge.port)
        instance.call("light.turn_on", entity_id=chain.light, color_name="red")

        bridge.wait_for_groups(["ff0000"] * 4)
        assert instance.complaints() == []
