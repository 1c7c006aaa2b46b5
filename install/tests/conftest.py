"""The wheel, which is built and installed once for all the tests."""

import os
from pathlib import Path
from zipfile import ZipFile

import pytest
from tenprint import kernel
from wheel_environment import Environment


@pytest.fixture(scope="session")
def environment(tmp_path_factory: pytest.TempPathFactory) -> Environment:
    environment = Environment(tmp_path_factory.mktemp("wheel") / "my environment")
    environment.install()
    return environment


@pytest.fixture(scope="session")
def unpacked_wheel(environment: Environment, tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("unpacked")
    [wheel] = environment.root.glob("*.whl")
    with ZipFile(wheel) as archive:
        archive.extractall(folder)
    return folder


@pytest.fixture
def packaged(unpacked_wheel: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    """Kernels and child processes use the wheel, as the package's source has no jar."""
    monkeypatch.setattr(kernel, "PACKAGES", str(unpacked_wheel))
    monkeypatch.setenv("PYTHONPATH", str(unpacked_wheel))
    monkeypatch.setenv("TENPRINT_CACHE", os.path.join(os.devnull, "cache"))
