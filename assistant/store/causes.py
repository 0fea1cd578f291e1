"""Why the system refused a file, in words that can be translated."""

import errno

from acopla.tools.phrase import Phrase, Value

_CAUSES = {
    errno.EACCES: "denied",
    errno.EPERM: "denied",
    errno.EROFS: "read_only",
    errno.ENOSPC: "full",
    errno.EDQUOT: "full",
    errno.EFBIG: "full",
    errno.ENOENT: "no_folder",
    errno.ENOTDIR: "not_a_folder",
    errno.EEXIST: "not_a_folder",
    errno.ENAMETOOLONG: "long_name",
}


def cause_of(error: OSError) -> Value:
    # With no file name, "not found" means that no temporary folder could be written to.
    name = None if error.errno == errno.ENOENT and not error.filename else _CAUSES.get(error.errno or 0)
    return Phrase(f"store.cause.{name}") if name else error.strerror or str(error)


def is_full_disk(error: OSError) -> bool:
    return _CAUSES.get(error.errno or 0) == "full"
