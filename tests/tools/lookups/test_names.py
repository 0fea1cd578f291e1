import pytest

from acopla.tools.catalog.read import builtin_catalog
from acopla.tools.lookups.names import find_sizes, identify


def found(written):
    return [(size.family, size.name) for size in find_sizes(builtin_catalog(), written)]


@pytest.mark.parametrize(
    ("spellings", "family", "name"),
    [
        (["M5", "m-5", "M 5", " m–5 ", "UNE-FLEX M-5", "uneflex 5", "M-5 UNE-FLEX"], "uneflex-m", "M-5"),
        (["gearex FA-20", "GEAREX20", "KTR GEAREX 20", "FB-20", "gearex 20 fab"], "gearex", "GEAREX 20"),
        (["TLK130 60x90", "TLK 130 Ø 60 × 90", "Tollok tlk-130 60X90"], "tlk-130", "TLK 130 60x90"),
        (["ha 30", "HA30"], "gear-ha", "HA-30"),
        (["XD32", "x 32", "X 32 N 16 S 16"], "rotpar-x", "X32"),
        (["A-45", "romisa A45"], "romisa-a", "A-45"),
        (["A45", "a 45", "Samiflex A-45"], "samiflex-a", "A45"),
        (["samiflex-spacer-a A4"], "samiflex-spacer-a", "A4"),
        (["A4-TB", "a4 tbi"], "samiflex-tb", "A4-TB/TBI"),
        (["A.D.A. 5/7", "ada 5-7"], "romisa-ada", "ADA 5/7"),
        (["01,040", "01.040.210"], "trasmil-01", "01.040"),
        (["07.058.310"], "trasmil-flanged", "07.058"),
        (["07.058.304", "07.058.104.22"], "trasmil-07", "07.058"),
        (["*F22"], "rotpar-f", "F22"),
    ],
)
def test_any_spelling_finds_the_size(spellings, family, name):
    assert [found(each)[0] for each in spellings] == [(family, name)] * len(spellings)


def test_every_size_is_found_by_its_own_name():
    catalog = builtin_catalog()
    sizes = [size for family in catalog.families.values() for size in family.sizes]
    assert len(sizes) > 400
    assert [size.name for size in sizes if size not in find_sizes(catalog, size.name)] == []


def test_the_general_purpose_family_comes_first():
    assert found("A4") == [("samiflex-a", "A4"), ("samiflex-spacer-a", "A4")]


@pytest.mark.parametrize("written", ["", "M", "M-50", "M-5 bolts", "A4.5", "F25", "TLK 130", "5", "Rotex 38"])
def test_a_near_miss_finds_nothing(written):
    assert found(written) == []


def test_an_abbreviation_stands_for_each_size_that_it_starts():
    assert [each.name for each in identify(builtin_catalog(), "F25")] == ["F25C", "F25L"]
