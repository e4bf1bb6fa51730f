import json

import pytest
from matplotlib.figure import Figure

import caliburn
from caliburn.cli import main
from caliburn.plotting.drawing import unit_of


def result(name="m", observable="mass(5,6)", process="e-nebar-u-dbar"):
    histogram = {"name": name, "observable": observable, "log": False, "edges": [0, 2, 6]}
    histogram |= {"sigma_pb": [1, 1], "error_pb": [0.1, 0.1]}
    return {"format": 1, "process": process, "histograms": [histogram]}


@pytest.fixture
def figures(monkeypatch):
    saved, save = [], Figure.savefig

    def keep(figure, *arguments, **keywords):
        saved.append(figure)
        save(figure, *arguments, **keywords)

    monkeypatch.setattr(Figure, "savefig", keep)
    return saved


@pytest.mark.parametrize(
    ("unit", "quantities"),
    [
        ("GeV", ["q(e)", "et(lepton)", "|recoil(3,4)|", "photon_pt", "model.mass_w"]),
        ("deg", ["theta(3)", "angle(1,mu)"]),
        ("rad", ["abs(phi(3))", "delta_phi(3,4)", "beams.crossing_angle"]),
        ("", ["eta(3)", "delta_r(3,4)", "cos(1,3)", "model.mass_definition"]),
    ],
)
def test_axes_know_their_units(unit, quantities):
    assert {unit_of(quantity) for quantity in quantities} == {unit}


def test_histograms_are_drawn_per_unit_and_labels_stay_text(tmp_path, figures):
    labels = [r"$\no_such_symbol$", "_b"]
    caliburn.plot([result(), result()], tmp_path / "a.png", labels=labels, title="$^$")
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    (axes,) = figures[0].axes
    assert axes.patches[0].get_data().values.tolist() == [0.5, 0.25]
    assert axes.get_xlabel() == "mass(5,6) [GeV]"
    assert [text.get_text().replace(r"\$", "$") for text in axes.get_legend().texts] == labels


def with_weights(**bins):
    (histogram,) = result()["histograms"]
    weights = [{"name": n, "histograms": [histogram | {"sigma_pb": b}]} for n, b in bins.items()]
    return result() | {"weights": weights}


def test_variations_get_a_ratio_panel(tmp_path, figures):
    (tmp_path / "a.json").write_text(json.dumps(with_weights(up=[2, 1.5], down=[0.5, 1])))
    for options in ([], ["--weight=down"], ["--no-weights"]):
        assert main(["plot", str(tmp_path / "a.json"), *options]) == 0
    (axes, ratios), (_, chosen), (_,) = (figure.axes for figure in figures)
    assert [text.get_text() for text in axes.get_legend().texts] == ["nominal", "up", "down"]
    assert [each.get_data().values.tolist() for each in ratios.patches] == [[2, 1.5], [0.5, 1]]
    assert [each.get_data().values.tolist() for each in chosen.patches] == [[0.5, 1]]
    assert ratios.get_xlabel() == "mass(5,6) [GeV]"
    with pytest.raises(caliburn.InputError, match='no weight "dwn"; did you mean "down"'):
        caliburn.plot(tmp_path / "a.json", tmp_path / "b.png", weights=["dwn"])


def test_a_scan_has_the_ratios_of_its_variations(tmp_path, figures):
    results = [{"weights": [{"name": "up", "sigma_pb": 3, "error_pb": 0}]}] * 2
    curve = {"label": "", "sigma_pb": [1, 2], "error_pb": [0, 0], "results": results}
    scan = {"process": "p", "key": "beams.sqrt_s", "values": [160, 170], "curves": [curve]}
    caliburn.plot(scan, tmp_path / "a.png")
    assert list(figures[0].axes[1].containers[0].lines[0].get_ydata()) == [3, 1.5]


def test_the_command_draws_a_scan_of_words(tmp_path, figures):
    curve = {"label": "", "sigma_pb": [0.002, 0.001], "error_pb": [0, 0]}
    scan = {"format": 1, "process": "p", "key": "isr.mode", "values": ["pt", "off"]}
    (tmp_path / "scan.json").write_text(json.dumps(scan | {"curves": [curve]}))
    assert main(["plot", str(tmp_path / "scan.json"), "--log"]) == 0
    assert (tmp_path / "scan.png").exists()
    (axes,) = figures[0].axes
    assert [label.get_text() for label in axes.get_xticklabels()] == ["pt", "off"]
    assert list(axes.lines[0].get_ydata()) == [2, 1]
    assert "[fb]" in axes.get_ylabel()


@pytest.mark.parametrize(
    ("second", "options", "message"),
    [
        ("[beams]", [], "not a JSON result"),
        (json.dumps(result() | {"format": 2}), [], "format 1 only"),
        (json.dumps(result() | {"histograms": []}), [], "has no histogram"),
        (json.dumps(result() | {"histograms": [{}]}), [], "damaged"),
        (json.dumps(result(observable="pt(3)")), [], "different observables"),
        (json.dumps(result("recoil")), ["--histogram=recol"], 'did you mean "recoil"'),
        (json.dumps(result()), ["--label=one"], "give one for each"),
        (json.dumps(result()), ["--output=a.json"], ".png, .pdf or .svg"),
    ],
    ids=range(8),
)
def test_bad_input_spares_the_picture(tmp_path, monkeypatch, capsys, second, options, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.json").write_text(json.dumps(result()))
    (tmp_path / "b.json").write_text(second)
    (tmp_path / "a.png").write_text("earlier")
    assert main(["plot", "a.json", "b.json", *options]) == 2
    assert message in capsys.readouterr().err
    assert (tmp_path / "a.png").read_text() == "earlier"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ([], "this run has 0"),
        (["--histogram=pt(3):2:0:9"] * 17, "this run has 17"),
        (["--histogram=pt(3):2:0:9", "--set=output.csv=a.png"], "a.png"),
    ],
    ids=["none", "too many", "one path"],
)
def test_a_picture_is_checked_before_the_run(tmp_path, monkeypatch, capsys, options, message):
    monkeypatch.chdir(tmp_path)
    command = ["run", "mu-nmbar-u-dbar", "--set=output.result=a.json", "--plot=a.png"]
    assert main([*command, *options]) == 2
    assert message in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []
