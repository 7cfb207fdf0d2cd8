"""The library inside someone else's process. Each script in ``hosts`` asserts for itself."""

from pathlib import Path

import pytest

HOSTS = Path(__file__).with_name("hosts")


def slow(scenario):
    """It takes long or reads the clock, so it waits for a run that has the machine to itself."""
    return pytest.param(scenario, marks=pytest.mark.slow)


@pytest.mark.parametrize(
    "scenario",
    [
        "forks pool fork",
        "forks pool spawn",
        "forks pool forkserver",
        slow("forks many"),
        "forks nested",
        "forks beside_busy_threads",
        "forks while_loading",
        "forks during_a_call progress",
        "forks during_a_call signal",
        "forks off_linux",
        "signals sigurg_handler_stays",
        "signals sigpipe_stays SIG_IGN",
        "signals sigpipe_stays SIG_DFL",
        "threads many_at_once",
        slow("threads no_lock_around_the_work"),
        "threads one_starts_no_workers",
        slow("interrupts long_call"),
        slow("interrupts long_conversion"),
        "interrupts abandoned_call",
        "interrupts no_thread_to_spare",
        "memory exhausted RLIMIT_AS",
        "memory exhausted RLIMIT_DATA",
        "memory too_low_to_load RLIMIT_AS 1000",
        "memory too_low_to_load RLIMIT_DATA 30",
        "memory documented_cap",
        "memory flat",
        "memory large_graphs",
    ],
)
def test_host(run_python, scenario):
    script, *arguments = scenario.split()
    assert run_python(HOSTS / f"{script}.py", *arguments) == "finished\n"
