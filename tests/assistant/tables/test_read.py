import codecs
import contextlib
import io
import zipfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from acopla.assistant.errors import UserError
from acopla.assistant.tables import delimited, read, workbook
from acopla.assistant.tables.read import parse_tables, read_tables

FIXTURES = Path(__file__).parents[2] / "fixtures" / "tables"
HEADER = ["Tag", "Máquina", "Potencia (CV)", "RPM"]
ROWS = [["B-1", "bomba centrífuga", "7.5", "1450"], ["V-2", "ventilador", "20", "2900"]]
CLEAN = "".join(",".join(row) + "\n" for row in [HEADER, *ROWS])


def xlsx(*sheets, change=lambda book: None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets:
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    change(book)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def contents(table):
    return table.headings, [row.texts for row in table.rows]


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode(),
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace("á", "a\u0301").encode(),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
        CLEAN.encode("utf-32"),
        CLEAN.encode("cp1252"),
        CLEAN.encode("cp850") + b"\x1a",
        CLEAN.replace("\n", "\r").encode("mac-roman"),
        CLEAN.encode().replace("í".encode(), b"\xed"),
        CLEAN.replace(",", ";").replace("\n", "\r\n").encode(),
        CLEAN.replace(",", "\t").encode("utf-16"),
        CLEAN.replace(",", ", ").encode(),
        CLEAN.replace("dor", "dor\0").encode(),
        ("sep=:\n" + CLEAN.replace(",", ":")).encode(),
        ("Drives, north plant\n\n" + CLEAN.replace(",", ";").replace("\n", "\n;;;\n")).encode(),
        CLEAN.replace("V-2", ",".join(HEADER) + "\nV-2").rstrip().encode(),
    ],
)
def test_text_reads_the_same_however_it_was_saved(data):
    (table,) = parse_tables(data)
    assert contents(table) == (HEADER, ROWS)


@pytest.mark.parametrize("name", ["drives.xls", "drives.ods"])
def test_a_workbook_is_known_by_its_content_not_its_name(name, tmp_path):
    (misnamed := tmp_path / "drives.csv").write_bytes((FIXTURES / name).read_bytes())
    (table,) = read_tables(misnamed)
    assert contents(table) == (HEADER, ROWS)
    assert table.rows[0].cell(2).address == "C4"


def test_addresses_count_titles_empty_rows_and_cells_of_several_lines():
    (table,) = parse_tables(b'Title\n\nname;size\n"two\nlines";1\nnext;2\n')
    assert [row.cell(1).address for row in table.rows] == ["B4", "B5"]


def test_one_column_of_sentences_keeps_its_commas():
    (table,) = parse_tables(b'Enquiry\nfan, 7,5 kW, 1450 rpm\n"pump; 11 kW"\n', "Enquiry".__eq__)
    assert contents(table) == (["Enquiry"], [["fan, 7,5 kW, 1450 rpm"], ["pump; 11 kW"]])


def test_sheets_keep_their_names_errors_and_merged_cells():
    def change(book):
        book["Old"].sheet_state = "hidden"
        book["Pumps"].merge_cells("A2:A3")

    pumps = [["area", "kW"], ["north", "#REF!"], [None, "=B2*2"]]
    first, second = parse_tables(xlsx(("Pumps", pumps), ("Blank", []), ("Old", [["x"]]), change=change))
    assert contents(first) == (["area", "kW"], [["north", "#REF!"], ["north", "=B2*2"]])
    assert first.rows[1].cell(1).address == "Pumps!B3"
    assert (second.sheet, second.hidden) == ("Old", True)


@pytest.mark.parametrize("line", ["P-1,7,5,1450,old", "P-1,7,5,1450,"])
def test_a_row_shifted_by_a_decimal_comma_is_refused(line):
    (table,) = parse_tables(f"tag,kW,rpm,note\n{line}\nP-2,11,1450,,\n".encode())
    with pytest.raises(UserError, match="Row 2 has 5 cells and the header has 4"):
        table.check_width(table.rows[0])
    table.check_width(table.rows[1])


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "is empty"),
        (b";;\n\n", "is empty"),
        (b"%PDF-1.7", "not a table"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a table"),
        (b"<html><table>", "web page"),
        (b"PK\x03\x04 cut short", "damaged"),
        ((FIXTURES / "drives.xls").read_bytes()[:700], "damaged"),
        (b'a,b\n1,"open\n2,3\n', "Row 2 opens a quotation mark"),
        (b"a," * 600, "limit of 500 columns"),
        (b"a" + b"\n" * 1_200_000, "limit of 250000 rows"),
    ],
    ids=range(10),
)
def test_an_unusable_file_is_named_with_its_cause(data, cause, tmp_path):
    (path := tmp_path / "list.xlsx").write_bytes(data)
    with pytest.raises(UserError, match=rf"list\.xlsx: .*{cause}"):
        read_tables(path)


def test_a_missing_file_or_a_folder_is_named(tmp_path):
    with pytest.raises(UserError, match="no such file"):
        read_tables(tmp_path / "none.csv")
    with pytest.raises(UserError, match="cannot be read"):
        read_tables(tmp_path)


def test_limits_on_size_and_rows(monkeypatch):
    monkeypatch.setattr(read, "FILE_BYTES", 2_000_000)
    monkeypatch.setattr(delimited, "TABLE_ROWS", 3)
    with pytest.raises(UserError, match="limit of 2 MB"):
        parse_tables(b"a" * 2_000_001)
    with pytest.raises(UserError, match="limit of 3 rows"):
        parse_tables(b"a\n1\n2\n3\n")
    assert len(parse_tables(b"a\n1\n2\n")[0].rows) == 2


def test_a_workbook_that_unpacks_past_the_limit_is_not_opened(monkeypatch):
    monkeypatch.setattr(workbook, "WORKBOOK_UNPACKED_BYTES", 1_000_000)
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", b" " * 3_000_000)
    with pytest.raises(UserError, match="unpacks to 3 MB"):
        parse_tables(data.getvalue())


@pytest.mark.parametrize("address", ["XFD1048576", "F1000000"])
def test_one_far_off_cell_is_refused(address):
    data = xlsx(("S", [["a"]]), change=lambda book: book["S"].__setitem__(address, 1))
    with pytest.raises(UserError, match="stray cell"):
        parse_tables(data)


@given(st.binary(max_size=200) | st.text('ab1,;\t"\r\n\0é sep=', max_size=60).map(str.encode))
def test_any_bytes_give_printable_cells_or_a_clear_error(data):
    with contextlib.suppress(UserError):
        for row in parse_tables(data)[0].rows:
            assert not {"\0", "\x1b", "\r"} & set("".join(row.texts))


@settings(max_examples=8)
@given(st.sampled_from(["drives.xls", "drives.ods"]), st.integers(8, 1300), st.binary(min_size=1, max_size=4))
def test_a_damaged_workbook_gives_rows_or_a_clear_error(name, at, noise):
    data = bytearray((FIXTURES / name).read_bytes())
    data[at : at + len(noise)] = noise
    with contextlib.suppress(UserError):
        assert parse_tables(bytes(data))[0].rows
