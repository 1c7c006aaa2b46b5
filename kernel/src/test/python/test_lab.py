"""The kernel in real JupyterLab."""

from lab import Lab
from playwright.sync_api import expect


def test_a_cell_runs_and_is_saved(lab: Lab) -> None:
    lab.open("bootbasic", "print 6*7")
    lab.run(0)
    expect(lab.output(0)).to_have_text("42")
    assert lab.saved()["cells"][0]["outputs"][0]["text"] == ["42\n"]
