"""No command loses data: not an input, not a log, and not an old output when it fails."""

import os
import signal
import stat
import subprocess
import sys
import time
from pathlib import Path

import pytest
from shell import PTG, run, start

PATH = "Ch\n"  # In graph6, which every command reads.
ON_THREE_VERTICES = "Bw\nBg\nB_\nB?\n"
READERS = ["recognize", "classify", "fit", "filter", "canonical", "isomorphic other.g6", "draw"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"g.png": PATH, "other.g6": PATH, "old": "old\n"}.items():
        Path(name).write_text(text)  # The first has a name that draw accepts.


def files():
    return {path.name: path.read_bytes() for path in Path().iterdir() if path.is_file()}


def assert_refused(cause, *args, **streams):
    before = files()
    status, out, err = run(*args, **streams)
    assert (status, out, files()) == (2, "", before)
    assert cause in err


@pytest.mark.parametrize("command", [line.split() for line in READERS], ids=READERS)
def test_an_input_is_no_output_under_any_name(command):
    os.link("g.png", "hard.png")
    os.symlink("g.png", "soft.png")
    with open("g.png") as source, open("g.png", "a") as end:
        for name in ("./g.png", "hard.png", "soft.png"):
            assert_refused("would replace this file", *command, "g.png", "-o", name)
            assert_refused("would replace this file", *command, "-", "-o", name, stdin=source)
        assert_refused("add to it", *command, "g.png", "-o", "-", stdout=end)
        assert_refused("add to it", *command, "-", "-o", "-", stdin=source, stdout=end)


def test_a_certificate_is_not_appended_to():
    run("recognize", "g.png", "--json", "-o", "proof")
    with open("proof", "a") as end:
        assert_refused("proof: the output would", "verify", "g.png", "proof", stdout=end)


def test_a_device_may_be_both_input_and_output():
    assert run("filter", os.devnull, "-o", os.devnull) == (0, "", "")


def test_two_outputs_are_not_one_file_under_two_names():
    os.symlink("new", "link")
    assert_refused("cannot both go to", "fit", "g.png", "--table", "new", "-o", "link")
    assert run("fit", "g.png", "--table", "./-").out.startswith("4 vertices")
    assert Path("-").read_text().startswith("vertex,")


@pytest.mark.parametrize("name", ["/dev/stdout", "old"])
def test_standard_output_by_another_name_is_appended_to(name):
    with open("old", "a") as log:
        subprocess.run([*PTG, "generate", "3", "-o", name], stdout=log, check=True)
        log.write("later\n")
    assert Path("old").read_text() == f"old\n{ON_THREE_VERTICES}later\n"


def test_an_output_that_is_standard_output_shares_it_with_no_other():
    def fit(*flags):
        with open("table", "w") as table:
            return subprocess.run([*PTG, "fit", "g.png", *flags], stdout=table, check=False)

    assert fit("--table", "table").returncode == 0
    assert Path("table").read_text() == run("fit", "g.png", "--table", "-").out
    assert fit("--table", "/dev/stdout", "--json").returncode == 2


@pytest.mark.parametrize("linked", [False, True])
def test_any_descriptor_is_written_as_the_shell_opened_it(linked):
    with open("old", "a") as log, open("g.png") as read_only:
        name = f"/dev/fd/{log.fileno()}"
        os.symlink(name, "link")
        assert run("generate", 3, "-o", "link" if linked else name) == (0, "", "")
        log.write("later\n")
        assert_refused("Bad file descriptor", "generate", 3, "-o", f"/dev/fd/{read_only.fileno()}")
    assert Path("old").read_text() == f"old\n{ON_THREE_VERTICES}later\n"


def test_a_read_only_file_is_refused():
    os.chmod("old", 0o444)
    obeying_modes = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []
    command = [*obeying_modes, *PTG, "generate", "3", "-o", "old"]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr) == (2, "ptg: error: old: Permission denied\n")
    assert Path("old").read_text() == "old\n"


@pytest.mark.parametrize("name", ["new/", "new/.", "old/", "missing/../old", "loop", "."])
def test_a_name_that_the_system_would_refuse_is_refused(name):
    os.symlink("loop", "loop")
    assert_refused(f"error: {name}: ", "generate", 3, "-o", name)


def test_a_new_version_keeps_links_permissions_and_owner():
    owner = (1234, 5678) if os.geteuid() == 0 else (os.geteuid(), os.getegid())
    os.chown("old", *owner)
    os.chmod("old", 0o600)
    os.symlink("old", "link")
    assert run("generate", 3, "-o", "link") == (0, "", "")
    new = os.stat("old")
    assert (stat.S_IMODE(new.st_mode), (new.st_uid, new.st_gid)) == (0o600, owner)
    assert (Path("old").read_text(), os.readlink("link")) == (ON_THREE_VERTICES, "old")


@pytest.mark.parametrize(
    "args", ["fit g.png --table old --edited new.csv", "--help", "fit --help", "--version"]
)
def test_a_full_standard_output_fails_the_run_and_changes_no_file(args):
    with open("/dev/full", "w") as full:
        assert_refused("No space left", *args.split(), stdout=full)


def test_a_disk_that_fills_at_the_last_file_changes_none(monkeypatch):
    outcomes = [OSError(28, "No space left on device"), None]

    def fsync(_):
        if failure := outcomes.pop():
            raise failure

    monkeypatch.setattr(os, "fsync", fsync)
    assert_refused("No space left", "fit", "g.png", "--table", "old", "-o", "new")


def test_a_pipe_that_closes_early_costs_no_file():
    reader, writer = os.pipe()
    os.close(reader)
    with open(writer, "w") as pipe:
        flags = "--table", f"/dev/fd/{writer}", "--json", "-o", "old"
        assert run("fit", "g.png", *flags, stdout=pipe).status == 141
    assert run("verify", "g.png", "old").status == 0


def filtering_into(name, hang_up):
    """A run that has opened its draft, and waits for input."""
    before = set(os.listdir())
    process = start("filter", "-o", name, preexec_fn=lambda: signal.signal(signal.SIGHUP, hang_up))
    while set(os.listdir()) == before:
        assert process.poll() is None
        time.sleep(0.02)
    return process


@pytest.mark.parametrize("number", [signal.SIGHUP, signal.SIGTERM])
def test_a_signal_leaves_no_draft(number):
    before = files()
    with filtering_into("old", signal.SIG_DFL) as process:
        process.send_signal(number)
        assert (process.wait(60), files()) == (128 + number, before)


def test_nohup_is_obeyed():
    with filtering_into("old", signal.SIG_IGN) as process:
        process.send_signal(signal.SIGHUP)
        process.communicate(PATH.encode(), 60)
    assert (process.returncode, Path("old").read_text()) == (0, PATH)


def test_ctrl_c_between_two_files_is_too_late(monkeypatch):
    def replace(draft, target):
        os.rename(draft, target)
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(os, "replace", replace)
    assert run("fit", "g.png", "--table", "old", "-o", "new").status == 0
    assert set(files()) == {"g.png", "other.g6", "old", "new"}


def test_a_signal_that_interrupts_no_read_is_still_seen():
    """As when it comes just before the read: here it goes to another thread."""
    program = (
        "import signal, threading; from ptg._tools.cli import main\n"
        "threading.Thread(target=threading.Event().wait, daemon=True).start()\n"
        "signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTERM])\n"
        "main(['filter', '-o', 'old'])"
    )
    before = set(os.listdir())
    with subprocess.Popen([sys.executable, "-c", program], stdin=subprocess.PIPE) as process:
        while set(os.listdir()) == before and process.poll() is None:
            time.sleep(0.02)
        time.sleep(0.1)
        process.terminate()
        assert (process.wait(30), set(os.listdir())) == (128 + signal.SIGTERM, before)
