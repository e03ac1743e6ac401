import type { ReactNode } from "react";
import styles from "./Help.module.css";

const TERMS = {
  "Node, or page":
    "One of the things being ranked. A link goes from one node to another, and counts as a vote.",
  Rank: "A node's importance: in standard PageRank, the part of its time that a random surfer spends there.",
  "Weight and share":
    "A weight is a link's strength. Weights decide the shares in which a node splits its rank.",
  Step: "Every node passes on its rank once (an iteration). A run is all the steps from the start.",
  "Damping factor, d": "The chance that the surfer follows a link, and does not jump. It is usually 0.85.",
  "Jump (teleport)":
    "A move that ignores the links. If jumps land only on chosen nodes, PageRank is personalised.",
  "Dead end (dangling node)":
    "A node that passes nothing along links. A setting says what becomes of its rank.",
  "Spider trap": "A group of nodes with links in and none out. Without jumps, it never gives rank back.",
  Converged:
    "A step changed the ranks by less than the tolerance. A run that is out of steps has stopped instead.",
  Diverged: "Nodes pass on more than they have, so rank grows without limit and there is no ranking.",
};

export function Glossary(): ReactNode {
  return (
    <dl className={styles.glossary}>
      {Object.entries(TERMS).map(([term, meaning]) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}
