"""Real faults for tests: other processes, kills, a full disk and permissions that bind even root."""

import ctypes
import multiprocessing
import os
import resource
import signal

_FORK = multiprocessing.get_context("fork")


def in_child(function):
    """What `function` returns, or the exception that it raises, in a process of its own."""
    return start(function)()


def start(function):
    """Starts `function` in a process of its own. The result is a function that waits for its outcome."""
    receiver, sender = _FORK.Pipe(duplex=False)

    def run():
        try:
            sender.send(function())
        except Exception as error:
            sender.send(f"{type(error).__name__}: {error}")

    process = _FORK.Process(target=run)
    process.start()
    sender.close()

    def outcome():
        try:
            return receiver.recv()
        except EOFError:
            return "killed"
        finally:
            process.join()

    return outcome


def die():
    os.kill(os.getpid(), signal.SIGKILL)


def fill_disk(bytes_left=0):
    """No file of this process can grow past `bytes_left`."""
    resource.setrlimit(resource.RLIMIT_FSIZE, (bytes_left, bytes_left))


def obey_permissions():
    """Root gives up the capabilities with which it ignores a file's mode."""
    if os.geteuid() == 0:
        version_3, no_capabilities = (ctypes.c_uint32 * 2)(0x20080522, 0), (ctypes.c_uint32 * 6)()
        assert ctypes.CDLL(None).capset(version_3, no_capabilities) == 0


def mode_of(path):
    return path.stat().st_mode & 0o777
