import pytest

from acopla.assistant.errors import UserError
from acopla.assistant.store.atomic import atomic_file, write_atomically
from tests.faults import die, fill_disk, in_child, mode_of, obey_permissions


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "quote.md"
    path.write_text("old")
    return path


def test_a_replaced_file_keeps_its_permissions_and_its_links(old, tmp_path):
    old.chmod(0o640)
    link = tmp_path / "latest.md"
    link.symlink_to(old)
    write_atomically(link, "año")
    assert (old.read_bytes(), mode_of(old), link.is_symlink()) == (b"a\xc3\xb1o", 0o640, True)


def test_a_private_file_is_only_its_owners(tmp_path):
    write_atomically(tmp_path / "a", b"", private=True)
    assert mode_of(tmp_path / "a") == 0o600


def test_a_full_disk_leaves_the_old_file_and_no_other(old):
    outcome = in_child(lambda: fill_disk(10) or write_atomically(old, "x" * 100))
    assert outcome == f"FailureError: {old} was not written: the disk is full."
    assert {path.name: path.read_text() for path in old.parent.iterdir()} == {"quote.md": "old"}


def test_a_kill_leaves_the_old_file(old):
    def write_half():
        with atomic_file(old) as stream:
            stream.write(b"x" * 100_000)
            die()

    assert in_child(write_half) == "killed"
    assert old.read_text() == "old"


@pytest.mark.parametrize("make_link", ["symlink_to", "hardlink_to"])
def test_an_input_is_never_overwritten_under_any_name(old, tmp_path, make_link):
    other = tmp_path / "other.md"
    getattr(other, make_link)(old)
    with pytest.raises(UserError, match="never overwritten"):
        write_atomically(other, "new", inputs=[old])
    assert old.read_text() == other.read_text() == "old"


def test_a_read_only_file_is_not_replaced(old):
    old.chmod(0o444)
    assert "permission was denied" in in_child(lambda: obey_permissions() or write_atomically(old, "new"))


@pytest.mark.parametrize(
    ("name", "said"),
    [("no/a.md", "folder does not exist"), (".", "is a folder"), ("x" * 300, "too long")],
)
def test_an_unusable_name_is_explained(tmp_path, name, said):
    with pytest.raises(UserError, match=said):
        write_atomically(tmp_path / name, "new")
