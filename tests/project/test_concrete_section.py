"""A table of design forces: its diagram, and its sizes."""

import pytest
from support.projects import changed, example, write_project

import calcdoc
from calcdoc.report.view.interaction import interaction_charts
from calcdoc.running.describing import project_of
from calcdoc.running.runs import run_project

SLAB = changed(example("concrete_section", "reinforced"), axial_force=None, moment=None, shear=None)


def test_each_section_has_a_diagram_with_all_its_cases():
    table = "name,thickness [mm],axial_force [kN/m],moment [kNm/m]\na,300,1000,100\nb,300,0,-120\nc,400,500,20\n"
    run = run_project(project_of({"e": SLAB | {"cases": "f.csv"}}, {"f.csv": table})).elements[0]
    thin, thick = interaction_charts(run)
    assert list(thin.curves[1].points) == [(100e3, 1000e3), (-120e3, 0)]
    assert thin.marks[0].point == (-120e3, 0)
    assert list(thick.curves[1].points) == [(20e3, 500e3)]
    # 20 N/mm² on the concrete, and 400 N/mm² on the bars
    assert max(N for _M, N in thick.curves[0].points) == pytest.approx(20 * 400e3 + 400 * 2010)


@pytest.mark.parametrize(
    ("element", "key", "step", "size"),
    [
        # 1500 kN/m need 94 mm at 16 N/mm², beside twice the eccentricity of 40 mm.
        (changed(example("concrete_section", "plain"), shear=None), "thickness", "10 mm", "180 mm"),
        # 1005 mm²/m resist 108.8 kNm/m, and 50 mm²/m less about 5 kNm/m less.
        (SLAB | {"moment": "107 kNm/m"}, "bars_inside", "50 mm2/m", "1000 mm²/m"),
        # The moment needs less than the 377 mm²/m of (9.1N).
        (SLAB | {"moment": "10 kNm/m"}, "bars_inside", "10 mm2/m", "380 mm²/m"),
    ],
)
def test_size_finds_the_thickness_and_the_bars(cli, tmp_path, element, key, step, size):
    folder = write_project(tmp_path, element)
    (name,) = calcdoc.load(folder).elements
    answer = cli("size", folder, name, key, "--step", step)
    assert answer.status == 0
    assert size in " ".join(answer.out.split())
