"""Test a network's fit against chance, with the runs on a Dask cluster.

    python significance.py ties.csv --scheduler tcp://HOST:8786

Without --scheduler, it starts two worker processes on this machine. Each worker needs libptg.
The answer is the same as without a cluster.
"""

import argparse
from contextlib import ExitStack

from census import local_cluster
from distributed import Client

import ptg


def main() -> None:
    parser = argparse.ArgumentParser(description="Test a network's fit against chance.")
    parser.add_argument("file")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="default: a local cluster")
    parser.add_argument("--runs", type=int, default=999)
    args = parser.parse_args()

    network = ptg.read_labelled(args.file)
    fit = ptg.fit(network)
    with ExitStack() as stack:
        cluster = args.scheduler or stack.enter_context(local_cluster())
        client = stack.enter_context(Client(cluster))  # type: ignore[no-untyped-call]
        executor = client.get_executor()
        print(ptg.significance(network, fit, runs=args.runs, executor=executor))


if __name__ == "__main__":
    main()
