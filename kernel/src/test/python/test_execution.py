"""Execute requests: counting, prompts, errors, interrupts and floods."""

import random
import time
from collections.abc import Callable

import pytest
from harness import Client

LOOP = "10 a=a+1\n20 goto 10\nrun"


def test_only_stored_requests_count(kernel: Client) -> None:
    count = kernel.run("a=1").reply["execution_count"]
    silent = kernel.run("print 1/0", silent=True)
    assert [message["msg_type"] for message in silent.published] == ["status", "status"]
    assert kernel.run("", store_history=False).reply["execution_count"] == count
    assert kernel.run("print 1/0").reply["execution_count"] == count + 1


def test_user_expressions_cannot_fail_the_cell(kernel: Client) -> None:
    result = kernel.run("a=6", user_expressions={"good": "a*7", "bad": "1/0"})
    values = result.reply["user_expressions"]
    assert (result.status, values["bad"]["status"]) == ("ok", "error")
    assert values["good"]["data"] == {"text/plain": "42"}


def test_an_error_is_published_and_replied(kernel: Client) -> None:
    result = kernel.run("print 1/0")
    (error,) = result.contents("error")
    assert error.items() <= result.reply.items()
    assert error["evalue"] in error["traceback"][0]


def test_run_all_stops_at_an_error(kernel: Client) -> None:
    requests = [kernel.channels.execute(code) for code in ("a=1", "print 1/0", "a=2", "a=3")]
    statuses = [kernel.result(request).status for request in requests]
    assert statuses == ["ok", "error", "aborted", "aborted"]
    assert kernel.run("print a").stdout == "1\n"


def test_run_all_goes_on_if_asked_to(kernel: Client) -> None:
    kernel.channels.execute("print 1/0", stop_on_error=False)
    assert kernel.run("print 1").stdout == "1\n"


def test_a_prompt_is_not_also_printed(kernel: Client) -> None:
    request = kernel.channels.execute('10 print "age";\n20 input a\n30 print a\nrun')
    assert kernel.prompt()["content"]["prompt"].startswith("age")
    kernel.channels.input("9")
    assert kernel.result(request).stdout == "9\n"


def test_without_stdin_a_prompt_is_an_error(kernel: Client) -> None:
    assert "%input" in kernel.run("input a", allow_stdin=False).reply["evalue"]


def test_a_late_answer_does_not_reach_the_next_prompt(kernel: Client) -> None:
    request = kernel.channels.execute("input a")
    stale = kernel.prompt()
    kernel.manager.interrupt_kernel()
    assert kernel.result(request).reply["ename"] == "Interrupted"
    request = kernel.channels.execute("input a\nprint a")
    kernel.prompt()
    late = kernel.channels.session.msg("input_reply", {"value": "1"}, parent=stale)
    kernel.channels.stdin_channel.send(late)
    kernel.channels.input("2")
    assert kernel.result(request).stdout == "2\n"


def test_an_interrupt_at_any_moment_keeps_the_state(kernel: Client) -> None:
    moments = random.Random(10)
    kernel.run("b=7")
    for _ in range(100):
        request = kernel.start(LOOP)
        time.sleep(moments.choice([0, 0.001, 0.01]))
        kernel.manager.interrupt_kernel()
        assert kernel.result(request).reply["ename"] == "Interrupted"
    assert kernel.run("print b").stdout == "7\n"


def test_a_flood_of_text_is_batched_and_capped(kernel: Client) -> None:
    request = kernel.start('10 print "hello"\n20 goto 10\nrun')
    before = kernel.until(request, "display_data")
    kernel.manager.interrupt_kernel()
    after = kernel.result(request)
    assert "".join(each["content"].get("text", "") for each in before) == "hello\n" * 10_000
    assert len(before) < 200
    assert len(after.stdout.splitlines()) <= 20


def test_an_unfinished_line_appears_while_the_program_runs(kernel: Client) -> None:
    request = kernel.start('5 print "working";\n' + LOOP)
    assert kernel.until(request, "stream")[-1]["content"]["text"] == "working"
    kernel.manager.interrupt_kernel()
    assert kernel.result(request).stdout == ""


def test_edited_and_deleted_cells_take_their_lines_back(kernel: Client) -> None:
    def run(code: str, **metadata: object) -> str:
        return kernel.result(kernel.send("execute_request", {"code": code}, metadata)).stdout

    run("10 print 1\n20 print 2", cellId="a")
    run("30 print 3", cellId="b")
    assert run("10 print 1\nrun", cellId="a") == "1\n3\n"
    assert run("run", cellId="c", deletedCells=["b"]) == "1\n"


def test_positions_count_code_points(kernel: Client) -> None:
    reply = kernel.result(kernel.channels.complete('print "😀"\npri')).reply
    assert (reply["cursor_start"], reply["cursor_end"]) == (10, 13)
    assert [match.upper() for match in reply["matches"]] == ["PRINT"]


def test_a_program_that_fills_the_heap_leaves_a_working_kernel(
    start: Callable[..., Client],
) -> None:
    kernel = start("basic64k")
    hog = "10 DIM A$(30000,30000)\n20 FOR I=0 TO 30000:FOR J=0 TO 30000"
    hog += "\n30 A$(I,J)=STRING$(200,65)+STR$(J):NEXT J,I"
    assert "memory" in kernel.run(hog + "\nRUN").reply["ename"].lower()
    assert kernel.run("LIST 10").stdout == "10 DIM A$(30000,30000)\n"


def test_a_program_too_large_for_the_heap_can_still_be_mended(
    start: Callable[..., Client], monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setenv("_JAVA_OPTIONS", "-Xmx32m")
    kernel = start("basic64k")
    for first in range(1, 30_000, 5000):
        numbers = range(first, first + 5000)
        kernel.run("".join(f"{n} A=A+1:B=B*2-A:IF A>B THEN A=5\n" for n in numbers))
    assert "memory" in kernel.run("RUN").reply["ename"].lower()
    assert kernel.run("LIST 1").stdout == "1 A=A+1:B=B*2-A:IF A>B THEN A=5\n"
    assert kernel.run("DELETE 2-30000\nRUN\nPRINT A").stdout.strip() == "5"
