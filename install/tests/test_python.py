"""`tenprint.Machine`, `%%basic`, and papermill's parameters."""

import io
import json
import subprocess
import sys
import wave
from pathlib import Path

import psutil
import pytest
import tenprint
from harness import TIMEOUT, Client
from jupyter_client.manager import KernelManager
from PIL import Image
from samples import cell, examples, write
from tenprint.kernel import MACHINES
from wheel_environment import Environment

pytestmark = pytest.mark.usefixtures("packaged")

TEXT = 'SAY "HI": \\ ' + "X" * 150

PREPARE = """
import papermill, sys
for notebook in sys.argv[2:]:
    strings = {} if "boot" in notebook else {"W": sys.argv[1], "E$": ""}
    parameters = {"N": -12, "Y": True, "F": False, **strings}
    papermill.execute_notebook(notebook, notebook, parameters, prepare_only=True)
"""


def test_the_manuals_example_needs_only_the_wheel(environment: Environment, tmp_path: Path) -> None:
    [example] = examples("python.md", "python")
    result = environment.run("python", "-c", example, JUPYTER_DATA_DIR=tmp_path)
    assert (result.stdout.split(), result.stderr) == (["?", "6", "42"], "")


def test_python_knows_the_kernels_machines(data_folder: Path) -> None:
    kernels = sorted(folder.name for folder in (data_folder / "kernels").iterdir())
    assert kernels == [f"tenprint-{machine}" for machine in MACHINES]
    with pytest.raises(ValueError, match="Try atari, "):
        tenprint.Machine("c64")


def test_a_machine_outlasts_errors_and_leaves_no_process(tmp_path: Path) -> None:
    (tmp_path / "tenprint.py").write_text("raise SystemExit(1)")
    before = set(psutil.Process().children())
    with tenprint.Machine("gwbasic", tmp_path) as pc:
        result = pc.run("SCREEN 9:SOUND 440,18.2:INPUT A", answers=[5, "unused"])
        assert Image.open(io.BytesIO(result.picture or b"")).width == 640
        with wave.open(io.BytesIO(result.sound or b"")) as sound:
            assert round(sound.getnframes() / sound.getframerate(), 1) == 1
        with pytest.raises(tenprint.BasicError, match="INPUT B") as failure:
            pc.run("INPUT B")
        assert failure.value.name == "No input"
        with pytest.raises(TimeoutError):
            pc.run("WHILE 1:WEND", timeout=0.1)
        assert pc.run("PRINT A").text == " 5 \n"
    assert set(psutil.Process().children()) <= before
    with pytest.raises(RuntimeError, match="switched off"):
        pc.run("PRINT 1")


def test_a_python_notebook_has_lasting_machines(tmp_path: Path) -> None:
    manager = KernelManager(kernel_name="python3")
    manager.start_kernel(cwd=str(tmp_path))
    python = Client(manager)
    try:
        python.run("%load_ext tenprint")
        assert python.run(examples("python.md", "ipython")[0]).picture.width == 512
        python.run("%%basic mc1000\nA=7")
        assert python.run("%%basic mc1000\nPRINT A").stdout.split() == ["7"]
        [error] = python.run("%%basic mc1000\nNEXT").contents("error")
        assert error["traceback"][0].startswith("?NF ERRO")
        assert python.run("%%basic c64\nPRINT 1").status == "error"
        machines = psutil.Process(
            int(python.run("import os; print(os.getpid())").stdout)
        ).children()
    finally:
        python.channels.stop_channels()
        manager.shutdown_kernel()
    assert len(machines) == 1
    assert psutil.wait_procs(machines, TIMEOUT)[1] == []


def test_papermill_sets_variables_on_every_machine(kernel: Client, tmp_path: Path) -> None:
    notebooks = [
        write(tmp_path / f"{name}.ipynb", cell("a", ""), machine=name) for name in MACHINES
    ]
    subprocess.run([sys.executable, "-c", PREPARE, TEXT, *notebooks], check=True)
    for machine, notebook in zip(MACHINES, notebooks, strict=True):
        injected = "".join(json.loads(notebook.read_bytes())["cells"][0]["source"])
        kernel.run(f"%machine {machine}")
        # The second time, an Atari's strings have their DIM.
        assert [kernel.run(injected).status for _ in range(2)] == ["ok", "ok"], injected
        truth = "1" if machine == "bootbasic" else "(1=1)"
        checks = f"%expect value N is -12\n%expect value F is 0\n%expect value Y-{truth} is 0"
        assert kernel.run(checks).status == "ok", machine
        if machine != "bootbasic":
            assert kernel.run("PRINT W$;E$").stdout == TEXT + "\n"


def test_papermill_runs_with_its_parameters(tmp_path: Path) -> None:
    cells = [
        cell("a", "10 PRINT W$;X#"),
        cell("b", 'W$="NOBODY":X#=0', tags=["parameters"]),
        cell("c", "GOTO 10"),
    ]
    notebook, done = write(tmp_path / "in.ipynb", *cells), tmp_path / "done.ipynb"
    parameters = ["-p", "W", "Ada", "-p", "X#", "0.1"]
    command = [sys.executable, "-m", "papermill", str(notebook), str(done), *parameters]
    log = subprocess.run(command, check=True, capture_output=True, text=True).stderr
    assert json.loads(done.read_bytes())["cells"][-1]["outputs"][0]["text"] == ["Ada .1 \n"]
    assert "unknown parameter" not in log
