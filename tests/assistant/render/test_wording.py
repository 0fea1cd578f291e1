import re

import pytest

from acopla.tools.catalog.read import builtin_catalog
from tests.tools.asking import JOINT, PUMP, answer, notes, sized


def flat(text):
    return " ".join(text.split())


@pytest.mark.parametrize("family", builtin_catalog().families)
def test_no_id_or_english_unit_is_shown(family):
    text = answer(family=family, language="es", driven_shaft_mm=20, **JOINT, machine="fan").text
    assert family not in text
    assert not re.search("spacer|flanged|h/day", text)


@pytest.mark.parametrize(("brand", "maker"), [("samiflex", "Samiflex"), ("romisa", "RO.MI.S.A.")])
def test_a_brand_is_spelled_as_its_maker_does(brand, maker):
    assert [each.shown for each in answer(brand=brand, **PUMP).understood if each.field == "brand"] == [maker]


@pytest.mark.parametrize(
    ("duty", "ending"), [({"hours_per_day": 30}, "que 24."), ({"angle_deg": 200}, "que 180°.")]
)
def test_a_refusal_gives_its_limit_with_no_foreign_unit(duty, ending):
    assert answer(language="es", **PUMP, **duty).statements[0].endswith(ending)


def test_a_list_of_numbers_is_not_taken_for_a_decimal():
    duty = {"family": "tlk-200", "torque_nm": 100, "driven_shaft_mm": 63}
    assert "60, 65 mm" in flat(answer(**duty).text)
    assert "60 / 65 mm" in flat(answer(language="es", **duty).text)


def test_a_formula_has_the_languages_decimal_mark():
    text = flat(answer(family="rotpar-x", language="es", double_joint=True, **JOINT).text)
    assert "0,9 × Ms / S" in text
    assert "20 / 2 = 10°" in text


def test_a_failed_check_names_its_subject_once():
    # 9550 × 55 / 1500 × 1.5 = 525.25 Nm.
    assert "✗ Torque 525." in flat(answer("check_size", size="M-4", **PUMP).text)


def test_a_misprint_names_its_row_in_words():
    assert "(Trasmil 01, maximum angle)" in notes(sized("trasmil-01", **JOINT))
    assert "(taper bush 3020, bores)" in notes(sized("samiflex-tb", **PUMP, driven_shaft_mm=62))


def test_figures_that_disagree_are_not_called_printed_twice():
    # 502 kN × 190 mm / 2 = 47690 Nm.
    said = notes(sized("tlk-200", torque_nm=20000, driven_shaft_mm=190))
    assert "it prints 44700 Nm, but its axial force would give 47690 Nm" in said
    assert "twice" not in said
