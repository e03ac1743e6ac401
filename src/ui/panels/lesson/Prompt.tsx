import type { ReactNode } from "react";
import { nodeOf, type Graph } from "../../../graph/graph";
import { shortened } from "../../../graph/words";
import { promptOf } from "../../../study/marking/prompt";
import type { Question } from "../../../study/marking/question";
import { NodeName } from "../common/nodes/NodeName";

export function Named({ graph, id }: { readonly graph: Graph; readonly id: string }): ReactNode {
  const node = nodeOf(graph, id);
  return node < 0 ? <span translate="no">{shortened(id)}</span> : <NodeName graph={graph} node={node} />;
}

export function Prompt({
  graph,
  question,
}: {
  readonly graph: Graph;
  readonly question: Question;
}): ReactNode {
  const { before, node, matrix, after } = promptOf(question);
  return (
    <>
      <span>{before}</span>
      {node !== undefined && <Named graph={graph} id={node} />}
      {matrix && <i translate="no">{matrix}</i>}
      {after && <span>{after}</span>}
    </>
  );
}
