import type { ReactNode } from "react";
import { Button } from "../../kit/Button";
import styles from "./Guide.module.css";

const REGIONS = ["Settings", "Charts"];

export const showGraph = (): void => scrollTo(0, 0);

/** On a phone, the parts that a task names are screens apart. */
export function Jumps(): ReactNode {
  return (
    <div className={styles.jumps} role="group" aria-label="Scroll to">
      <Button small onClick={showGraph}>
        Graph
      </Button>
      {REGIONS.map((name) => (
        <Button
          key={name}
          small
          onClick={() => document.querySelector(`section[aria-label="${name}"]`)?.scrollIntoView()}
        >
          {name}
        </Button>
      ))}
    </div>
  );
}
