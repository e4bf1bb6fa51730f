"""Bad input gets one message with its place, cause and cure, and exit code 2."""

import pytest

HISTOGRAM = '[[histogram]]\nobservable = "mass(5,6)"\n'


@pytest.mark.parametrize(
    ("card", "message"),
    [
        ("\n[beams]\nsqrts = 1", ':3: unknown key "beams.sqrts"; did you mean "beams.sqrt_s"?'),
        ("[beams]\nseed = 1", 'did you mean "integration.seed"?'),
        ("sqrt_s = 200", 'did you mean "beams.sqrt_s"?'),
        ('cut = ["pt(3) > 1"]', 'did you mean "cuts"?'),
        ('[beams]\ncuts = ["pt(3) > 1"]', 'move "cuts" above the card\'s first [section]'),
        ('cuts = [\n"pt(3) > 1",\n"mas(5,6) > 1"]', ':3: cut "mas(5,6) > 1": unknown observable'),
        ("[beams]\nsqrt_s = 189,5", "write a decimal point"),
        ("[beams]\nsqrt_s = 1\nsqrt_s = 2", ':3: "sqrt_s = 2" is not valid TOML'),
        ("[isr]\nmode = collinear", "put text in quotes"),
        ("[beams]\nsqrt_s =\u00a0200", "no-break space"),
        ("[isr]\nmod\u00e9 = 1", "non-ASCII character"),
        ('[beams]\nsqrt_s = 2"\u00e9"', ":2: a number has a quote in it"),
        ("a = [1='\u00e9']", ":1: a number has a quote in it"),
        ("[beams]\nsqrt_s = [1, 2]", "takes a single value"),
        ("[beams]\nsqrt_s = nan", ':2: beams.sqrt_s: "nan" is not a finite number'),
        ("format = 2\nnew_key = 1", "reads format 1 only"),
        (HISTOGRAM, "needs observable and range"),
        (HISTOGRAM + "range = [9, 1]", ":3: the histogram's range from 9 to 1 is empty"),
        (HISTOGRAM + "range = [0, 1]\nlog = true", "must start above 0"),
        (HISTOGRAM + "range = [0, 1]\nnbins = 3", 'did you mean "histogram.bins"?'),
        (2 * (HISTOGRAM + 'range = [0, 1]\nname = "a"\n'), 'two histograms are named "a"'),
        ('{"settings": {"beams": ', "not valid JSON"),
    ],
)
def test_cards(program, tmp_path, card, message):
    (tmp_path / "run.toml").write_text(card)
    refusal = program.refusal("run", "run.toml")
    assert refusal.startswith("error: run.toml:")
    assert message in refusal


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("beams.sqrt_s", "write section.key=value"),
        ("beams.sqrt_s=0.005", "not above the threshold"),
        ("beams.sqrt_s=-200", "-200 is negative"),
        ("masses.u=nan", "not a finite number"),
        ("beams.polarisation_electron=80", "it must be at most 1"),
        ("beams.polarization_electron=1", 'did you mean "beams.polarisation_electron"?'),
        ("model.mass_w=95", "must be below model.mass_z"),
        ("model.width_w=0", "the W can be on shell"),
        ("model.scheme=runing", 'did you mean "running"?'),
        ("model.higgs=maybe", "neither true nor false"),
        ("masses.e=0", "diverges: the massless e (3) can follow its beam"),
        ("integration.accuracy=0", "it must be above 0"),
        ("integration.points=1.5", "not a whole number"),
        ("integration.threads=1e6", "above the limit"),
        ("integration.arithmetic=500", "a number of digits from 1 to 100"),
        ("output.csv=a.csv", "there is no histogram to write"),
        ("output.result=missing/result.json", "missing/result.json"),
    ],
)
def test_settings(program, setting, message):
    assert message in program.refusal("run", "--set", setting)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["rnu"], 'unknown command "rnu"; did you mean "run"?'),
        (["run", "--cuts", "pt(3) > 1"], 'did you mean "--cut"?'),
        (["run", "--set"], "--set"),
        (["run", "a.toml", "b.toml"], 'unexpected argument "b.toml"'),
        (["run", "absent.toml"], 'cannot read "absent.toml": No such file'),
        (["run", "."], "Is a directory"),
        (["run", "--histogram", "pt(3)"], "write observable:bins:low:high"),
        (["run", "--cut", "pt(3) > 9", "--cut", "pt(3) < 8"], "contradict each other"),
        (
            ["run", "--set", "events.count=1", "--set", "events.file=a.root"],
            'error: events.file: cannot tell the format of "a.root"; end the name in .lhe',
        ),
        ([], "there is no deck to read"),
    ],
)
def test_command_lines(program, words, message):
    assert message in program.refusal(*words)


def test_cuts_that_only_the_integrator_finds_empty(program):
    cuts = ("--cut", "cos(1,5) > 0.9", "--cut", "cos(1,6) < -0.9", "--cut", "cos(5,6) > 0.9")
    done = program("run", *cuts)
    assert (done.returncode, done.stdout) == (2, "")
    assert "cuts" in done.stderr.splitlines()[-1]


def test_an_output_may_not_replace_the_card(program, tmp_path):
    (tmp_path / "run.toml").write_text('output.result = "./run.toml"')
    assert "both the card and an output file" in program.refusal("run", "run.toml")
