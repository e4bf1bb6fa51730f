"""The me2 command as a filter."""

import subprocess

import pytest

ME2 = ("me2", "--set", "model.preset=lep2")


def changed(point: str, index: int, change) -> str:
    numbers = point.split()
    numbers[index] = repr(change(float(numbers[index])))
    return " ".join(numbers)


def test_a_long_stream_keeps_its_order(program, points):
    once = program.output(*ME2, stdin="\n".join(points))
    assert program.output(*ME2, stdin="\n".join(points * 1500)) == once * 1500


def test_each_point_is_answered_before_the_next_is_written(program, points):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([program.path, *ME2], text=True, bufsize=1, **pipes) as child:
        for point in points:
            child.stdin.write(point + "\n")
            assert child.stdout.readline() == program.output(*ME2, stdin=point)
    assert child.returncode == 0


@pytest.mark.parametrize("digits", [10, 17])
def test_rounded_points_are_accepted(program, points, digits):
    rounded = " ".join(f"{float(number):.{digits}g}" for number in points[0].split())
    exact = float(program.output(*ME2, stdin=points[0]))
    assert float(program.output(*ME2, stdin=rounded)) == pytest.approx(exact, rel=1e-6, abs=0)


def test_zero_widths_and_any_beam_energy_are_accepted(program, points):
    widths = [f"--set=model.width_{boson}=0" for boson in "wzh"]
    assert float(program.output(*ME2, *widths, "--set=beams.sqrt_s=1e-3", stdin=points[0])) > 0


def test_bad_points_are_refused_with_line_and_cause(program, points):
    good = points[0]
    for point, message in [
        (changed(good, 12, lambda energy: energy * 1.00001), "particle 4 is off shell"),
        (changed(good, 9, lambda px: -px), "momentum is not conserved: the final px"),
        (changed(good, 0, lambda energy: -energy), "energies are both positive"),
        (changed(good, 5, lambda _: float("nan")), '"nan" is not a finite number'),
        (good.replace(".", ","), "decimal comma"),
        (good + " 1", "25 numbers, but a point has 24"),
    ]:
        refusal = program.refusal(*ME2, stdin=f"# header\n\n{point}\n")
        assert refusal.startswith("error: stdin:3: ")
        assert message in refusal
    assert "masses.u = 1" in program.refusal(*ME2, "--set", "masses.u=1", stdin=good)


def test_the_points_before_a_bad_one_are_answered(program, points):
    done = program(*ME2, stdin=f"{points[0]}\n1 2 3\n{points[1]}\n")
    assert (done.returncode, done.stdout) == (2, program.output(*ME2, stdin=points[0]))
