import { useEffect, useRef, useState, type ReactNode } from "react";
import { BLANK_DOC } from "../../../document/document";
import { InputError, messageOf } from "../../../graph/errors";
import { GENERATORS, type GeneratorName } from "../../../graph/generators";
import { counted } from "../../../graph/words";
import { parseSetting } from "../../../rank/resolve";
import { openDoc } from "../../../state/opening/open";
import { openDialog } from "../../../state/view/view";
import { wasCancelled } from "../../../worker/ask";
import { ask } from "../../../worker/client";
import { Button } from "../../kit/Button";
import styles from "./Gallery.module.css";

const FIELDS = { nodes: "Nodes", links: "Links", seed: "Seed" } as const;
type GeneratorField = keyof typeof FIELDS;

/** "10,000" and "10 000" are welcome. */
function readCount(text: string, what: string): number {
  const digits = text.trim().replace(/[,.\s](?=\d{3}(\D|$))/g, "");
  if (!/^\d+$/.test(digits)) throw new InputError(`The number of ${what} must be a whole number.`);
  return Number(digits);
}

export function Generators(): ReactNode {
  const [name, setName] = useState<GeneratorName>("preferential");
  const [typed, setTyped] = useState<Record<GeneratorField, string>>({ nodes: "30", links: "60", seed: "1" });
  const [trouble, setTrouble] = useState<string>();
  const [busy, setBusy] = useState(false);
  const asking = useRef<AbortController>(null);
  useEffect(() => () => asking.current?.abort(), []);

  async function generate(): Promise<void> {
    if (busy) return;
    const { signal } = (asking.current = new AbortController());
    setTrouble(undefined);
    setBusy(true);
    try {
      const size = {
        nodes: readCount(typed.nodes, "nodes"),
        links: readCount(typed.links, "links"),
        seed: parseSetting("seed", typed.seed),
      };
      const graph = await ask("generate", { name, size }, { signal });
      const title = `${GENERATORS[name].label}: ${counted(size.nodes, "node")}, seed ${size.seed}`;
      openDialog();
      openDoc({ ...BLANK_DOC, title, graph });
    } catch (error) {
      if (!wasCancelled(error)) setTrouble(messageOf(error));
    }
    setBusy(false);
  }

  return (
    // Not a form, which a sandboxed frame would refuse to submit.
    <div
      className={styles.generators}
      onKeyDown={({ key, target }) =>
        key === "Enter" && target instanceof HTMLInputElement && void generate()
      }
    >
      <label>
        Kind
        <select value={name} onChange={({ target }) => setName(target.value as GeneratorName)}>
          {Object.entries(GENERATORS).map(([value, { label }]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </label>
      {(Object.keys(FIELDS) as GeneratorField[]).map((field) => (
        <label key={field}>
          {FIELDS[field]}
          <input
            type="text"
            inputMode="numeric"
            autoComplete="off"
            value={typed[field]}
            onChange={({ target }) => setTyped({ ...typed, [field]: target.value })}
          />
        </label>
      ))}
      <Button kind="primary" onClick={() => void generate()}>
        {busy ? "Generating…" : "Generate"}
      </Button>
      {trouble ? (
        <p role="alert" className="trouble">
          {trouble}
        </p>
      ) : (
        <p className="note">{GENERATORS[name].help} The same seed gives the same graph.</p>
      )}
    </div>
  );
}
