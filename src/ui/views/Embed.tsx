import { useEffect, type ReactNode } from "react";
import { useDoc } from "../../state/document/document";
import { useRuns } from "../../state/runs/runs";
import { cssVariables } from "../kit/cssVariables";
import { ExplorerLink } from "../panels/header/ExplorerLink";
import { Messages } from "../panels/messages/Messages";
import { Ranks } from "../panels/ranks/Ranks";
import { DampingControl } from "../panels/settings/DampingControl";
import { Stage } from "../panels/stage/Stage";
import styles from "./Embed.module.css";

const SCROLLING_KEYS = [" ", "Home", "End"];

/** Keeps from the page's shortcuts the keys with which a reader scrolls the article around the figure. */
function useHostScrolling(): void {
  useEffect(() => {
    const withhold = (event: KeyboardEvent): void => {
      if (SCROLLING_KEYS.includes(event.key)) event.stopPropagation();
    };
    document.addEventListener("keydown", withhold);
    return () => document.removeEventListener("keydown", withhold);
  }, []);
}

/** A compact live figure, for an iframe. */
export function Embed(): ReactNode {
  useHostScrolling();
  const title = useDoc((doc) => doc.title);
  const runCount = useRuns(({ runs }) => runs.length);
  return (
    <main className={styles.embed} data-several={runCount > 1} style={cssVariables({ runs: runCount })}>
      <div className={styles.top}>
        <h1 className="clipped" title={title}>
          {title}
        </h1>
        <ExplorerLink />
      </div>
      <Stage
        className={styles.stage}
        size="small"
        brief
        beside={
          <div className={styles.beside}>
            <Ranks brief paged />
          </div>
        }
      >
        <DampingControl inline />
      </Stage>
      <Messages />
    </main>
  );
}
