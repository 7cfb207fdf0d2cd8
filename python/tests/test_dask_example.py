"""The Dask examples, on worker processes of this machine."""

import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest
from distributed import Client, LocalCluster

import ptg

pytestmark = pytest.mark.nauty

CENSUS = Path(__file__).parents[2] / "examples" / "dask" / "census.py"


def census(*args):
    command = [sys.executable, CENSUS, *args]
    return subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)


@pytest.fixture(scope="module")
def cluster():
    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        processes=True,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
    ) as started:
        yield started


def test_both_workers_share_the_census(cluster):
    run = census("9", "--scheduler", cluster.scheduler_address, "--shards", "12")
    assert run.stdout == "5076 of the 274668 graphs on 9 vertices are paired threshold\n", (
        run.stderr
    )
    with Client(cluster) as client:
        done = client.run(lambda dask_worker: dask_worker.state.executed_count)
    assert len(done) == 2
    assert all(done.values())


def test_a_failed_shard_gives_no_count(cluster):
    run = census("99", "--scheduler", cluster.scheduler_address)
    assert (run.returncode, run.stdout) == (1, "")
    assert "CalledProcessError" in run.stderr


def test_its_own_cluster_with_more_shards_than_graphs():
    run = census("4", "--class", "threshold")
    assert run.stdout == "8 of the 11 graphs on 4 vertices are threshold\n", run.stderr


def test_significance_is_the_same_on_a_cluster(cluster, tmp_path):
    nx.write_edgelist(nx.florentine_families_graph(), file := tmp_path / "ties.txt", data=False)
    script = CENSUS.with_name("significance.py")
    command = [sys.executable, script, file, "--runs", "9", "--scheduler"]
    run = subprocess.run([*command, cluster.scheduler_address], capture_output=True, text=True)
    network = ptg.read_labelled(file)
    assert run.stdout == f"{ptg.significance(network, ptg.fit(network), runs=9)}\n", run.stderr
