"""The engine's requests, prompts, interrupts and games, and what it does when things go wrong."""

import pytest
from engine_page import EnginePage
from playwright.sync_api import Error

ENDLESS = {
    "mc1000": "10 A=1-A:GOTO 10\nRUN",
    "basic64k": "10 A=1-A:GOTO 10\nRUN",
    "bootbasic": "10 a=a+1\n20 goto 10\nrun",
    "ossint": "10 A=1-A:GOTO 10\nRUN",
    "meg4": "again:\na = 1 - a\nGOTO again",
    "gwbasic": "10 A=1-A:GOTO 10\nRUN",
    "atari": "10 A=1-A:GOTO 10\nRUN",
    # INC A, and a jump back to it.
    "mc1000 z80": "POKE 16000,60:POKE 16001,24:POKE 16002,253:CALL 16000",
}

# Has the worker's next message to the page run this JavaScript first.
SABOTAGE = """(script) => {
    const post = postMessage;
    self.postMessage = () => { self.postMessage = post; eval(script); };
}"""
# A module whose start function is one `unreachable`.
TRAP = """new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array([
    0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 8, 1, 0, 10, 5, 1, 3, 0, 0, 11])))"""


def test_it_introduces_itself_and_helps(engine: EnginePage) -> None:
    info = engine.start("gwbasic")
    assert info["language_info"]["name"] == "basic"
    assert info["implementation_version"][0].isdigit()
    found = engine.call("engine.complete", "CIRC", 4)
    assert (found["matches"], found["cursor_start"], found["cursor_end"]) == (["CIRCLE"], 0, 4)
    assert "circle" in engine.call("engine.inspect", "CIRCLE", 3)["data"]["text/plain"]
    assert not engine.call("engine.isComplete", "FOR I=1 TO 3")
    assert "FOR" in engine.run("%help loops").bundles[0]["text/plain"]


def test_an_unknown_machine_is_named(engine: EnginePage) -> None:
    with pytest.raises(Error, match="BASIC could not start: No machine is named zx81"):
        engine.start("zx81")


def test_a_browser_without_jspi_is_told_so(engine: EnginePage) -> None:
    said = engine.page.evaluate("""() => {
        const kept = WebAssembly.Suspending;
        delete WebAssembly.Suspending;
        const missing = tenprint.missingFeatures();
        WebAssembly.Suspending = kept;
        return [missing, tenprint.missingFeatures()];
    }""")
    assert "lacks WebAssembly's JavaScript Promise Integration" in said[0]
    assert said[1] is None


def test_deleted_cells_give_up_their_lines(engine: EnginePage) -> None:
    engine.start("gwbasic")
    cells = [{"id": number, "code": f"{number}0 PRINT {number}"} for number in "123"]
    engine.call("engine.noteCells", {"notebook": "book", "cells": cells})
    for cell in cells:
        engine.run(cell["code"], cellId=cell["id"])
    engine.call("engine.noteCells", {"notebook": "book", "cells": cells[:2]})
    assert engine.run("RUN", cellId="4").stdout == " 1 \n 2 \n"
    engine.call("engine.noteCells", {"notebook": "book", "cells": []})
    assert engine.run("5 PRINT 5\nRUN", cellId="5").stdout == " 5 \n"
    assert engine.run("RUN", cellId="4", deletedCells=["5"]).stdout == ""


def test_a_prompt_waits_for_its_answer_or_an_interrupt(engine: EnginePage) -> None:
    engine.start("gwbasic")
    engine.begin('INPUT "Name";A$:PRINT A$')
    assert engine.until("input_request")["prompt"] == "Name? "
    engine.call("engine.answer", "Zoë")
    assert engine.finish().stdout == "Zoë\n"
    engine.begin("INPUT A$")
    engine.until("input_request")
    engine.call("engine.interrupt")
    assert engine.finish().reply["ename"] == "Interrupted"
    assert engine.run("INPUT A", allowStdin=False).reply["ename"] == "No input"


@pytest.mark.parametrize("name", ENDLESS)
def test_an_endless_loop_is_interrupted(engine: EnginePage, name: str) -> None:
    machine = name.split()[0]
    engine.start(machine)
    # The magic's note shows that the cell has begun.
    engine.begin(f"%machine {machine}\n{ENDLESS[name]}")
    engine.until("display_data")
    engine.page.wait_for_timeout(50)
    engine.call("engine.interrupt")
    assert engine.finish().reply["ename"] == "Interrupted"
    engine.call("engine.interrupt")
    assert engine.run("PRINT 6*7").stdout.strip() == "42"


def test_a_long_run_shows_its_text_as_it_goes(engine: EnginePage) -> None:
    engine.start("basic64k")
    engine.begin('10 PRINT "BEGUN"\n20 A=1-A:GOTO 20\nRUN')
    assert engine.until("stream")["text"] == "BEGUN\n"
    engine.call("engine.interrupt")
    assert engine.finish().status == "error"


def test_a_game_is_paced_and_gets_keys(engine: EnginePage) -> None:
    engine.start("gwbasic")
    began = engine.page.evaluate("performance.now()")
    assert engine.run("%play\n%seconds 0.5\nWHILE 1:A=1-A:WEND").contents("comm_close")
    assert engine.page.evaluate("performance.now()") - began > 400

    engine.begin('%play\nA$="":WHILE A$="":A$=INKEY$:WEND:PRINT "GOT ";A$')
    comm = engine.until("comm_open")["comm_id"]
    engine.page.wait_for_function("outputs.some((output) => output.buffers?.[0] > 0)")
    engine.call("watch", comm, {"type": "down", "key": "q", "code": "KeyQ"})
    assert engine.finish().stdout == "GOT q\n"


def test_deep_recursion_returns_or_is_an_error(engine: EnginePage) -> None:
    engine.start("meg4")
    engine.run("FUNCTION f(n)\nIF n = 0 THEN\nRETURN 0\nEND IF\nRETURN 1 + f(n - 1)\nEND FUNCTION")
    assert engine.run("PRINT f(9000)").stdout.strip() == "9000"
    assert "recursions" in engine.run("PRINT f(-1)").reply["evalue"]


@pytest.mark.parametrize("machine", ["basic64k", "meg4"])
def test_a_huge_expression_is_answered_or_refused(engine: EnginePage, machine: str) -> None:
    engine.start(machine)
    assert engine.run("A=1\nPRINT " + "+".join("A" * 200)).stdout.strip() == "200"
    assert engine.run("PRINT " + "(" * 150 + "A" + ")" * 150).stdout.strip() == "1"
    for huge in ("+".join("A" * 20_000), "(" * 20_000 + "A", "-" * 20_000 + "A"):
        assert engine.run(f"PRINT {huge}").reply.get("ename") != "Machine stopped"


@pytest.mark.parametrize("machine", ["atari", "basic64k", "gwbasic", "mc1000", "ossint"])
def test_a_long_listing_loads_and_a_long_word_is_refused(engine: EnginePage, machine: str) -> None:
    listing = "".join(f"{line} A=A+1:REM ONE MORE\n" for line in range(1, 901))
    engine.start(machine, {"long.bas": listing.encode()})
    assert engine.run("%load long.bas\nRUN\nPRINT A").stdout.strip() == "900"
    for long in ("A" * 20_000, "1" * 20_000):
        assert engine.run(long).reply["ename"] != "Machine stopped"


def test_a_full_memory_is_an_error(engine: EnginePage) -> None:
    engine.start("basic64k")
    fill = """async () => {
        for (let cell = 0; cell < 10; cell++) {
            const line = (i) => `${cell * 100 + i + 1} REM ${"X".repeat(39_000)}`;
            const code = Array.from({ length: 100 }, (_, i) => line(i)).join("\\n");
            const { reply } = await run({ code });
            if (reply.status === "error") return reply.evalue;
        }
    }"""
    assert "OUT OF MEMORY" in engine.page.evaluate(fill)
    assert engine.run("NEW\nPRINT 6*7").stdout.strip() == "42"


def test_a_trap_is_an_error_and_the_machine_starts_anew(engine: EnginePage) -> None:
    engine.start("gwbasic")
    engine.run('10 PRINT "KEPT"\nSAVE "A"')
    engine.page.workers[-1].evaluate(SABOTAGE, TRAP)
    result = engine.run("PRINT 1")
    assert result.contents("error")[0]["ename"] == "Machine stopped"
    assert "A new one has started" in result.reply["evalue"]
    assert engine.run('RUN "A"').stdout == "KEPT\n"


def test_a_worker_that_ignores_an_interrupt_is_replaced(engine: EnginePage) -> None:
    engine.start("gwbasic")
    engine.page.workers[-1].evaluate(SABOTAGE, "for (;;);")
    engine.page.evaluate("""() => {
        const wait = setTimeout;
        window.setTimeout = (action) => { window.setTimeout = wait; return wait(action, 100); };
        begin({ code: "PRINT 1" });
        engine.interrupt();
    }""")
    assert "did not answer the interrupt" in engine.finish().reply["evalue"]
    assert engine.run("PRINT 2").stdout == " 2 \n"
