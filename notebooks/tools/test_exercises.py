"""Each exercise's check passes the right answer and nothing else, however the cells are run."""

import re
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from functools import cache
from pathlib import Path

import pytest
from course import LESSONS, read, tagged
from harness import Client, Result
from kernel_fixtures import launch
from learner import Exercise, Learner, examples, exercises
from wrong_answers import WRONG_ANSWERS

pytestmark = pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.stem)


@pytest.fixture(scope="module")
def kernels(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Callable[[str], Client]]:
    """Gives a machine's kernel, which its lessons share."""
    with ExitStack() as cleanup:
        yield cache(lambda machine: launch(cleanup, machine, tmp_path_factory.mktemp(machine)))


@pytest.fixture
def learner(kernels: Callable[[str], Client], lesson: Path) -> Learner:
    kernel = kernels(read(lesson).metadata.kernelspec.name.removeprefix("tenprint-"))
    kernel.run("%reset")
    return Learner(kernel)


def skip_to_the_exercises(learner: Learner, lesson: Path) -> None:
    """Only a game's exercises need the cells above them."""
    if "-game-" in lesson.name:
        for cell in examples(lesson):
            learner.run(cell)


def passed(check: Result) -> bool:
    return check.status == "ok"


def hinted(check: Result) -> bool:
    return check.reply.get("ename") == "Check failed"


def warned(result: Result) -> bool:
    return any("Warning:" in bundle.get("text/plain", "") for bundle in result.bundles)


def wrong_answers(exercise: Exercise) -> Iterator[str]:
    for right, wrong in WRONG_ANSWERS[exercise.name]:
        assert right in exercise.answer, exercise.name
        yield exercise.answer.replace(right, wrong)


def test_each_exercise_has_a_check_with_hints(lesson: Path) -> None:
    cells = read(lesson).cells
    numbered = [cell for cell in cells if re.search(r"^\*\*\d\.\*\*", cell.source, re.MULTILINE)]
    assert len(exercises(lesson)) == len(numbered) > 0
    for exercise in exercises(lesson):
        checks = re.findall(r"^%expect .*", exercise.check.source, re.MULTILINE)
        assert checks and all(" -- " in check for check in checks), exercise.name
        assert tagged(exercise.check, "raises-exception"), "a failure would stop Run All"


def test_answers_pass_in_any_order_and_twice(learner: Learner, lesson: Path) -> None:
    skip_to_the_exercises(learner, lesson)
    for exercise in exercises(lesson)[::-1] + exercises(lesson):
        answer = learner.run(exercise.cell, exercise.answer)
        assert answer.status == "ok" and not warned(answer), exercise.name
        for _ in range(2):
            check = learner.run(exercise.check)
            assert passed(check) and not warned(check), (exercise.name, check.reply)


def test_an_answer_helps_no_other_exercise_and_no_wrong_one(learner: Learner, lesson: Path) -> None:
    skip_to_the_exercises(learner, lesson)
    every = exercises(lesson)
    for exercise in every:
        for other in every:
            learner.run(exercise.cell, exercise.answer)
            assert passed(learner.run(other.check)) == (other == exercise), other.name
        for code in [*wrong_answers(exercise), exercise.cell.source]:
            learner.run(exercise.cell, code)
            assert hinted(learner.run(exercise.check)), code


def test_an_example_runs_twice_and_passes_no_check(learner: Learner, lesson: Path) -> None:
    checks = [exercise.check for exercise in exercises(lesson)]
    for cell in examples(lesson):
        for _ in range(2):
            result = learner.run(cell)
            assert (result.status == "error") == tagged(cell, "raises-exception"), cell.source
            assert not warned(result) or tagged(cell, "warns"), cell.source
    for cell in examples(lesson):
        learner.run(cell)
        assert not any(passed(learner.run(check)) for check in checks), cell.source
