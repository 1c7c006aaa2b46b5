"""The debugger in real JupyterLab."""

from lab import Lab
from playwright.sync_api import expect

# JupyterLab and the kernel must hash this text alike, accents included.
PROGRAM = """10 DIM M(3):A=6:REM déjà vu
20 GOSUB 100
30 PRINT A:END
100 A=A*7:M(2)=A
110 RETURN"""


def test_a_breakpoint_a_step_and_a_variable(lab: Lab) -> None:
    lab.open("basic64k", PROGRAM, "RUN")
    page = lab.page
    page.locator(".jp-DebuggerBugButton:not([disabled])").click()
    lab.cell(0).locator(".cm-breakpoint-gutter .cm-gutterElement:visible").nth(1).click()
    expect(page.locator(".jp-DebuggerBreakpoint")).to_have_count(1)
    lab.run(0)
    lab.start(1)

    line = lab.cell(0).locator(".jp-DebuggerEditor-highlight")
    variables = page.locator(".jp-DebuggerVariables-body:visible")
    expect(line).to_have_text("20 GOSUB 100")
    expect(variables).to_contain_text("A6")
    page.keyboard.press("F11")
    expect(line).to_contain_text("100 A=A*7")
    expect(page.locator(".jp-DebuggerCallstackFrame-name")).to_have_text(["line 100", "line 20"])
    page.keyboard.press("F10")
    expect(line).to_have_text("110 RETURN")
    expect(variables).to_contain_text("A42")
    variables.get_by_text("M()").click()
    expect(variables).to_contain_text("M(2)42")

    page.keyboard.press("F9")
    lab.wait(1)
    expect(lab.output(1)).to_have_text("42")
