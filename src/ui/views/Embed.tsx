import type { ReactNode } from "react";
import { useDoc } from "../../state/document/document";
import { useRuns } from "../../state/runs/runs";
import { cssVariables } from "../kit/cssVariables";
import { useMedia } from "../kit/useMedia";
import { ExplorerLink } from "../panels/header/ExplorerLink";
import { Messages } from "../panels/messages/Messages";
import { Ranks } from "../panels/numbers/ranks/Ranks";
import { DampingControl } from "../panels/settings/DampingControl";
import { Stage } from "../panels/stage/Stage";
import styles from "./Embed.module.css";
import { useHostScrolling } from "./useHostScrolling";

/** In a small frame, one graph that can be read is worth more than several that cannot. */
const ROOM_FOR_SEVERAL = "(width >= 560px) and (height >= 400px)";

/** A compact live figure, for an iframe. */
export function Embed(): ReactNode {
  useHostScrolling();
  const title = useDoc((doc) => doc.title);
  const runCount = useRuns(({ runs }) => runs.length);
  const roomy = useMedia(ROOM_FOR_SEVERAL);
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
        alone={!roomy}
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
