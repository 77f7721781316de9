import csv
import io

import openpyxl
import pytest

from tests.homework import FILE, SAME, VARIED, graded, statuses
from vibration import InputError
from vibration_ui.classwork import reports
from vibration_ui.classwork.assignment import read_assignment
from vibration_ui.command import main

STUDENTS = ["007", "=1+1", "<b>Ada</b>"]


def test_a_student_gets_the_same_numbers_in_every_release():
    """Handouts that are already printed depend on these values. Never change them."""
    drawn = [
        (each["mass"], each["speed"]) for each in map(VARIED.givens_for, ("007", "7", " ada "))
    ]
    assert drawn == [("12.6 kg", "307 rpm"), ("19.5 kg", "246 rpm"), ("17.3 kg", "248 rpm")]
    assert VARIED.givens_for("ADA") == VARIED.givens_for(" ada ")


def test_the_type_may_be_in_any_case():
    assert (
        read_assignment(FILE.read_bytes().replace(b'unbalance"', b'Unbalance"', 1)).kind
        == "unbalance"
    )


def test_the_file_comes_back_whole():
    assert read_assignment(VARIED.to_toml().encode("utf-16")) == VARIED


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("format = 1", "format = 2", "later format"),
        ("format = 1", "", "format = 1"),
        ("[given]", "[given", "not valid TOML"),
        ("[vary]", "[varry]", "unknown key"),
        ('"2%"', '"2"', "below 100 %"),
        ('"amplitude"', '"amplitud"', "Did you mean amplitude"),
        ('stiffness = "379 N/m"', "", "does not follow"),
        ('"12 kg"', '"4 kg"', "ends of the ranges"),
        ('"12 kg"', '"25 kg"', "lower value to a higher"),
    ],
)
def test_a_bad_file_names_its_fault(old, new, cause):
    with pytest.raises(InputError, match=cause):
        read_assignment(FILE.read_text("utf-8").replace(old, new).encode())


def test_the_key_and_the_blank_sheet_can_be_marked():
    key = reports.to_xlsx({"Key": reports.key_rows(VARIED, STUDENTS, "us")})
    assert statuses(key, VARIED) == [(student, "correct", "correct") for student in STUDENTS]
    blank = reports.to_xlsx({"Answers": reports.blank_rows(VARIED, STUDENTS)})
    assert statuses(blank, VARIED) == [(student, "blank", "blank") for student in STUDENTS]


def test_the_handout_has_each_student_and_keeps_ids_as_text():
    page = reports.handout(VARIED, STUDENTS, "Unbalance")
    assert "&lt;b&gt;Ada" in page
    assert all(VARIED.givens_for(student)["mass"] in page for student in STUDENTS)


def test_students_text_never_runs_as_a_formula():
    rows = reports.marks_rows(
        graded('id,amplitude,transmitted force\n=1+1,@SUM(A1),"-2+3"\n+A1,"\t=A1",a;=B2\n')
    )
    cells = [cell for row in csv.reader(io.StringIO(reports.to_csv(rows))) for cell in row]
    assert "'=1+1" in cells
    assert not any(cell.lstrip().startswith(tuple("=+-@")) or ";=" in cell for cell in cells)
    tab = openpyxl.load_workbook(io.BytesIO(reports.to_xlsx({"Marks": rows}))).active
    assert tab["A2"].value == "=1+1"
    assert not any(cell.data_type == "f" for row in tab.iter_rows() for cell in row)


def test_credit_for_a_carried_error_is_a_choice():
    (paper,) = graded("id,amplitude,transmitted_force\nA,150 mm,153.1 N\n")
    assert [paper.score(credit) for credit in (0, 0.5, 1)] == [0, 0.5, 1]


def test_the_mark_command(tmp_path, capsys):
    (tmp_path / "a.toml").write_text(SAME.to_toml(), "utf-8")
    (tmp_path / "s.csv").write_text("id,amplitude\n007,0.104 m\n")
    assert main(["mark", str(tmp_path / "a.toml"), str(tmp_path / "s.csv")]) == 0
    out, err = capsys.readouterr()
    assert out.splitlines()[:2] == [
        "student,quantity,answer,status,mistake,message",
        "007,amplitude,0.104 m,correct,,Correct.",
    ]
    assert "No column was found for the transmitted force" in err
    assert main(["mark", str(tmp_path / "a.toml"), str(tmp_path / "none.csv")]) == 2
    assert "cannot be read" in capsys.readouterr().err


def test_the_solve_command(capsys):
    assert main(["solve", "free", "mass=10", "kg", "--ask", "period", "stiffness=1 N/mm"]) == 0
    out = capsys.readouterr().out
    assert "√((1000 N/m) / (10 kg))" in out
    assert "0.6283 s" in out
    assert main(["solve", "free", "mass=10"]) == 2
    assert "a unit is needed" in capsys.readouterr().err
