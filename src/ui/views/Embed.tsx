import { ExternalLink } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { useDoc } from "../../state/document/document";
import { currentFragment, pageAddress } from "../../state/opening/address";
import { usePlayhead } from "../../state/playhead/playhead";
import { useRuns } from "../../state/runs/runs";
import { cssVariables } from "../kit/cssVariables";
import { useSize } from "../kit/useSize";
import { Graph, useSideBySide } from "../panels/graph/Graph";
import { Messages } from "../panels/messages/Messages";
import { PagedRanks } from "../panels/ranks/PagedRanks";
import { DampingControl } from "../panels/settings/DampingControl";
import { RunStatus } from "../panels/transport/RunStatus";
import { Transport } from "../panels/transport/Transport";
import styles from "./Embed.module.css";

const ROOM_FOR_SEVERAL = 440 * 400;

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

function ExplorerLink(): ReactNode {
  // The fragment is read from the stores: these two render it again when it would change.
  useDoc((doc) => doc);
  usePlayhead(({ playing, atEnd, step }) => playing || (atEnd ? "end" : step));
  const fragment = currentFragment({ embed: false });
  return (
    <a href={pageAddress() + (fragment ? `#${fragment}` : "")} target="_blank" rel="noopener">
      Open the full explorer <ExternalLink aria-hidden />
    </a>
  );
}

/** A compact live figure, for an iframe. */
export function Embed(): ReactNode {
  useHostScrolling();
  const title = useDoc((doc) => doc.title);
  const [ref, { width, height }] = useSize();
  // In a small frame, one graph that can be read is worth more than several that cannot.
  const several = useSideBySide();
  const runCount = useRuns(({ runs }) => runs.length);
  return (
    <main ref={ref} className={styles.embed} data-several={several} style={cssVariables({ runs: runCount })}>
      <div className={styles.top}>
        <h1 className="clipped" title={title}>
          {title}
        </h1>
        <ExplorerLink />
      </div>
      <div className={styles.graph}>
        <Graph size="small" alone={width * height < ROOM_FOR_SEVERAL} />
      </div>
      <PagedRanks />
      <div className={styles.status}>
        <RunStatus />
      </div>
      <div className={styles.controls}>
        <Transport />
        <div className={styles.damping}>
          <DampingControl />
        </div>
      </div>
      <Messages />
    </main>
  );
}
