"""Count the graphs on n vertices that are in a class, on a Dask cluster.

    python census.py 11 --scheduler tcp://HOST:8786 --shards 1000

Without --scheduler, it starts two worker processes on this machine. Each worker needs libptg
and nauty's geng. Only counts cross the network: a worker generates its own share of the graphs.
"""

import argparse
import shutil
import subprocess
from contextlib import ExitStack

from distributed import Client, LocalCluster

import ptg


def count_shard(residue: int, modulus: int, n: int, graph_class: str) -> tuple[int, int]:
    """How many members and how many graphs geng puts in the part ``residue/modulus``."""
    geng = shutil.which("geng") or shutil.which("nauty-geng")
    if geng is None:
        raise FileNotFoundError("a worker has neither geng nor nauty-geng on its PATH")
    command = [geng, "-q", str(n), f"{residue}/{modulus}"]
    members = graphs = 0
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        assert process.stdout is not None
        while block := process.stdout.read(1 << 20) + process.stdout.readline():
            verdicts = ptg.classify_graph6(block, graph_class, threads=1)
            members += int(verdicts.sum())
            graphs += len(verdicts)
    if process.returncode != 0:  # A shard that was cut short must not pass for a count.
        raise subprocess.CalledProcessError(process.returncode, command)
    return members, graphs


def local_cluster() -> LocalCluster:
    return LocalCluster(  # type: ignore[no-untyped-call]
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard": False},
    )


def main() -> None:
    parser = argparse.ArgumentParser(description="Count the graphs on n vertices in a class.")
    parser.add_argument("n", type=int)
    parser.add_argument("--scheduler", metavar="ADDRESS", help="default: a local cluster")
    parser.add_argument("--shards", type=int, default=16, help="several for each worker")
    parser.add_argument("--class", dest="graph_class", default="paired threshold")
    args = parser.parse_args()
    if args.n < 1 or args.shards < 1:
        parser.error("n and --shards must be 1 or more")

    with ExitStack() as stack:
        scheduler = args.scheduler or stack.enter_context(local_cluster())
        client = stack.enter_context(Client(scheduler))  # type: ignore[no-untyped-call]
        shards = client.map(
            count_shard,
            range(args.shards),
            modulus=args.shards,
            n=args.n,
            graph_class=args.graph_class,
        )
        members, graphs = map(sum, zip(*client.gather(shards), strict=True))
    print(f"{members} of the {graphs} graphs on {args.n} vertices are {args.graph_class}")


if __name__ == "__main__":
    main()
