"""Times a Python peer: `peers.py igraph|networkx FOLDER` prints JSON; `peers.py whole FILE` reads and ranks."""
import json
import sys
import time
from array import array
from pathlib import Path

D = 0.85
WANTED_ERROR = 1e-8


def timed(work, runs=7):
    times = []
    while len(times) < runs and sum(times) < 1500:
        began = time.perf_counter()
        result = work()
        times.append(1000 * (time.perf_counter() - began))
    return min(times), result


def bench_igraph(links, count, error_of):
    import igraph

    build, graph = timed(lambda: igraph.Graph(n=count, edges=links, directed=True))
    solve, ranks = timed(lambda: graph.pagerank(damping=D))
    return {"name": f"igraph {igraph.__version__}", "build": build, "solve": solve, "error": error_of(ranks)}


def bench_networkx(links, count, error_of):
    import networkx as nx

    def make():
        graph = nx.DiGraph()
        graph.add_nodes_from(range(count))
        graph.add_edges_from(links)
        return graph

    build, graph = timed(make)
    for tolerance in (1e-8, 1e-9, 1e-10):
        solve, ranks = timed(lambda: nx.pagerank(graph, D, tol=tolerance / count, max_iter=1000))
        if error_of(ranks) <= WANTED_ERROR:
            break
    return {"name": f"NetworkX {nx.__version__}", "build": build, "solve": solve, "error": error_of(ranks)}


task, path = sys.argv[1:]
if task == "whole":
    import igraph

    igraph.Graph.Read_Ncol(path, weights=False, directed=True).pagerank(damping=D)
else:
    ends = array("i", Path(path, "links.bin").read_bytes())
    truth = array("d", Path(path, "truth.bin").read_bytes())
    bench = {"igraph": bench_igraph, "networkx": bench_networkx}[task]
    row = bench(
        list(zip(ends[::2], ends[1::2])),
        len(truth),
        lambda ranks: sum(abs(ranks[node] - rank) for node, rank in enumerate(truth)),
    )
    print(json.dumps(row))
