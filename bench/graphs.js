const LINKS_PER_NODE = 10;
const DEAD_ENDS = 0.05;

/**
 * Random links, with a few nodes far more linked to than the rest, some dead ends and no self-links.
 * `paired` is the part of the nodes that link only to a partner: such traps make a graph mix slowly.
 */
export function seededGraph({ LinkList, seededRandom }, links, paired) {
  const random = seededRandom(1);
  const count = links / LINKS_PER_NODE;
  const shuffled = Array.from({ length: count }, (_, node) => [random(), node])
    .sort(([a], [b]) => a - b)
    .map(([, node]) => node);
  const inPairs = 2 * Math.round((paired * count) / 2);
  const linking = Math.round(count * (1 - DEAD_ENDS)) - inPairs;

  const list = new LinkList(links);
  const seen = new Set();
  const add = (source, target) => {
    if (source === target || seen.has(source * count + target)) return;
    seen.add(source * count + target);
    list.add(shuffled[source], shuffled[target], 1);
  };
  for (let node = count - inPairs; node < count; node++) add(node, node ^ 1);
  while (list.length < links) add(Math.floor(random() * linking), Math.floor(random() ** 2 * count));
  return { ...list.group(count), ids: Array.from({ length: count }, (_, node) => `page-${node}`) };
}

export function forEachLink({ starts, targets }, visit) {
  for (let node = 0; node < starts.length - 1; node++) {
    for (let link = starts[node]; link < starts[node + 1]; link++) visit(node, targets[link]);
  }
}
