import { Minus, Plus } from "lucide-react";
import { useEffect, useMemo, type ReactNode } from "react";
import { create } from "zustand";
import { labelOf } from "../../../../graph/graph";
import { sitesOf } from "../../../../graph/sites";
import { formatCount } from "../../../../graph/words";
import { nameOf } from "../../../../picture/names";
import { decimalsFor, formatRank } from "../../../../picture/numbers";
import { changeDoc, currentDoc, undo } from "../../../../state/document/document";
import { seek } from "../../../../state/playhead/playhead";
import { showNotice } from "../../../../state/view/messages";
import { point } from "../../../../state/view/view";
import type { Lift as Change } from "../../../../study/advice";
import type { Run } from "../../../../study/history/run";
import { withChange } from "../../../../study/linkChange";
import { JobProgress } from "../../../kit/JobProgress";
import { useJob } from "../../../kit/useJob";
import { NodeName } from "../../common/nodes/NodeName";
import styles from "./Why.module.css";

/** Once asked, the question is answered for each page that is selected. */
const useAsked = create(() => false);

const useOwnSite = create(() => false);

const LETTERS = 11;

const KINDS = [
  { change: "add", verb: "Add", done: "added", Icon: Plus },
  { change: "remove", verb: "Remove", done: "removed", Icon: Minus },
] as const;

export function Lift({ run, node }: { readonly run: Run; readonly node: number }): ReactNode {
  const asked = useAsked();
  const ownSite = useOwnSite();
  const { graph } = run;
  const hasOtherSites = useMemo(() => asked && new Set(sitesOf(graph).hosts).size > 1, [asked, graph]);
  return (
    <details
      className={styles.question}
      open={asked}
      onToggle={({ currentTarget }) => {
        if (currentTarget.open && !asked)
          requestAnimationFrame(() => currentTarget.scrollIntoView({ block: "nearest" }));
        useAsked.setState(currentTarget.open);
      }}
    >
      <summary>What would lift this page?</summary>
      {hasOtherSites && (
        <label className={styles.ownSite}>
          <input
            type="checkbox"
            checked={ownSite}
            onChange={({ target }) => useOwnSite.setState(target.checked)}
          />
          Keep to this page’s own site
        </label>
      )}
      {asked && <Answer run={run} node={node} ownSite={hasOtherSites && ownSite} />}
    </details>
  );
}

interface AnswerProps {
  readonly run: Run;
  readonly node: number;
  readonly ownSite: boolean;
}

function Answer({ run: { graph, settings }, node, ownSite }: AnswerProps): ReactNode {
  const job = useJob(
    "findLifts",
    useMemo(() => ({ graph, settings, node, ownSite }), [graph, settings, node, ownSite]),
  );
  // A row that goes from under the pointer sends no word of it.
  useEffect(() => point, [graph, node]);
  const advice = job.input?.graph === graph && job.input.node === node ? job.result : undefined;
  if (job.error && !job.busy) return <p className="note">{job.error}</p>;
  if (!advice)
    return (
      <div className={styles.awaited}>
        <JobProgress doing="Trying links" job={job} />
      </div>
    );

  const lifts = [...advice.add, ...advice.remove];
  const decimals = decimalsFor([advice, ...lifts].map(({ rank }) => rank));
  const preview = ({ source, target }: Change): void =>
    point(undefined, [graph.ids[source], graph.ids[target]]);
  // A long name that every row repeats gives its room to the other end.
  const isLong = labelOf(graph, node).length > LETTERS;
  const end = (own: number, other: number): ReactNode =>
    isLong && own === node ? (
      "here"
    ) : (
      <NodeName graph={graph} node={own} most={isLong && other === node ? 2 * LETTERS - 2 : LETTERS} />
    );
  return (
    <div className={styles.lifts} aria-busy={job.busy}>
      {advice.notes.map((note) => (
        <p key={note} className="note">
          {note}
        </p>
      ))}
      {lifts.length === 0 && (
        <p className="note">
          {advice.isInFull
            ? `No single link${ownSite ? " on its site" : ""}, added or removed, would raise its rank.`
            : "No link that was run would raise its rank."}
        </p>
      )}
      {lifts.length > 0 && (
        <div className={styles.now}>
          <span>Final rank now</span> <span>{formatRank(advice.rank, decimals)}</span>{" "}
          <span>#{formatCount(advice.place)}</span>
        </div>
      )}
      {KINDS.flatMap(({ change, verb, done, Icon }) =>
        advice[change].map((lift) => (
          <button
            key={`${lift.source} ${lift.target}`}
            type="button"
            onPointerEnter={() => preview(lift)}
            onFocus={() => preview(lift)}
            onPointerLeave={() => point()}
            onBlur={() => point()}
            onClick={() => {
              if (currentDoc().graph !== graph) return;
              changeDoc({ graph: withChange(graph, { ...lift, change }) });
              seek("end");
              const [from, to] = [lift.source, lift.target].map((each) => nameOf(graph, each));
              showNotice({
                text: `The graph has changed: the link ${from} → ${to} was ${done}.`,
                action: { label: "Undo", run: undo },
                brief: true,
              });
            }}
          >
            <span>
              <Icon aria-hidden /> {verb} {end(lift.source, lift.target)} → {end(lift.target, lift.source)}
            </span>{" "}
            <span>{formatRank(lift.rank, decimals)}</span> <span>#{formatCount(lift.place)}</span>
          </button>
        )),
      )}
    </div>
  );
}
