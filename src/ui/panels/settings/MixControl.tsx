import { Crosshair, X } from "lucide-react";
import { useId, type ReactNode } from "react";
import { labelOf, nodeOf } from "../../../graph/graph";
import { writeNumber } from "../../../graph/notation";
import { ZERO_START } from "../../../rank/nodeMix";
import { useDoc } from "../../../state/document/document";
import { parseWeight } from "../../../state/document/edits";
import {
  changeSettings,
  mixOf,
  setMix,
  startPicking,
  togglePicked,
  type MixKey,
} from "../../../state/document/settings";
import { setView, useView } from "../../../state/view/view";
import { Button } from "../../kit/Button";
import { TypedField } from "../../kit/TypedField";
import { NodeDot } from "../common/nodes/NodeDot";
import { Label } from "./Label";
import styles from "./Settings.module.css";

/** Where jumps land, or where rank starts: picked in the graph or the table, then weighted here. */
export function MixControl({ name }: { readonly name: MixKey }): ReactNode {
  const id = useId();
  const settings = useDoc((doc) => doc.settings);
  const graph = useDoc((doc) => doc.graph);
  const picking = useView((view) => view.picking === name);
  const mix = mixOf(settings, name);
  const kind = mix.length > 0 || picking ? "picked" : settings[name];

  function choose(value: string): void {
    if (value === "picked") return startPicking(name);
    setView({ picking: undefined });
    changeSettings({ [name]: value });
  }

  return (
    <div className={styles.field}>
      <Label name={name} htmlFor={id} />
      <select id={id} value={kind} onChange={({ target }) => choose(target.value)}>
        <option value="">Every page alike</option>
        <option value="picked">Pages that I pick</option>
        {name === "start" && <option value={ZERO_START}>Nothing (all zero)</option>}
      </select>
      {mix.map(([node, weight], place) => {
        const label = nodeOf(graph, node) < 0 ? node : labelOf(graph, nodeOf(graph, node));
        return (
          <div key={`${place} ${node}`} className={styles.picked}>
            <NodeDot id={node} />
            <span className="clipped" title={label}>
              {label}
            </span>
            <TypedField
              aria-label={`Weight of ${label}`}
              value={writeNumber(weight)}
              onCommit={(text) => setMix(name, mix.with(place, [node, parseWeight(text)]))}
            />
            <Button
              icon={X}
              label={`Remove ${label}`}
              kind="quiet"
              small
              onClick={() => togglePicked(name, node)}
            />
          </div>
        );
      })}
      {kind === "picked" && (
        <Button
          small
          icon={Crosshair}
          aria-pressed={picking}
          onClick={() => setView({ picking: picking ? undefined : name })}
        >
          Pick in the graph or table
        </Button>
      )}
    </div>
  );
}
