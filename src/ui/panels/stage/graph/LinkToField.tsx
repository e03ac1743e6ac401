import { useId, useMemo, useState, type KeyboardEvent, type ReactNode, type Ref } from "react";
import { labelOf, nodeOf, type Graph } from "../../../../graph/graph";
import { cleanName } from "../../../../graph/notation";
import { shortened } from "../../../../graph/words";
import { nameOf } from "../../../../picture/names";
import { nodesMatching } from "../../../../picture/suggestions";
import { addLink, linkToNew } from "../../../../state/document/edits";
import { reportFailure } from "../../../../state/view/messages";
import { NodeDot } from "../../common/nodes/NodeDot";
import styles from "./Graph.module.css";

interface Props {
  readonly ref: Ref<HTMLInputElement>;
  readonly graph: Graph;
  readonly source: string;
  readonly onDone: () => void;
}

interface Option {
  readonly label: string;
  /** None for a page that is yet to be made. */
  readonly id?: string;
}

const MOST_OFFERED = 5;

/** A new page is always the last choice, so a part of a name never makes one by accident. */
function optionsFor(graph: Graph, source: string, name: string): Option[] {
  const nodes = nodesMatching(graph, name, MOST_OFFERED + 1).filter(
    (node) => name !== "" || graph.ids[node] !== source,
  );
  const isTaken =
    name === "" || nodeOf(graph, name) >= 0 || nodes.some((node) => labelOf(graph, node) === name);
  return [
    ...nodes.slice(0, MOST_OFFERED).map((node) => ({ id: graph.ids[node], label: nameOf(graph, node, 26) })),
    ...(isTaken ? [] : [{ label: `New page “${shortened(name, 14)}”` }]),
  ];
}

/** Asks where a link should lead, and offers the names that fit. */
export function LinkToField({ ref, graph, source, onDone }: Props): ReactNode {
  const listId = useId();
  const [text, setText] = useState("");
  const [active, setActive] = useState(0);
  const options = useMemo(() => optionsFor(graph, source, cleanName(text)), [graph, source, text]);

  function choose(option?: Option): void {
    try {
      if (option?.id !== undefined) addLink([source, option.id]);
      else if (option) linkToNew(source, cleanName(text));
    } catch (error) {
      reportFailure(error);
    }
    onDone();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "ArrowDown") setActive((active + 1) % Math.max(1, options.length));
    else if (event.key === "ArrowUp") setActive((active || options.length) - 1);
    else if (event.key === "Enter") choose(options[active]);
    else if (event.key === "Escape") choose();
    else return;
    event.preventDefault();
  }

  return (
    <>
      <input
        ref={ref}
        type="text"
        role="combobox"
        aria-label="Link to"
        aria-expanded={options.length > 0}
        aria-controls={listId}
        aria-activedescendant={options[active] && `${listId}-${active}`}
        autoComplete="off"
        spellCheck={false}
        placeholder="Link to…"
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
        onBlur={onDone}
      />
      <ul
        id={listId}
        role="listbox"
        aria-label="Pages"
        className={styles.options}
        hidden={options.length === 0}
      >
        {options.map((option, place) => (
          <li
            key={place}
            id={`${listId}-${place}`}
            role="option"
            aria-selected={place === active}
            // The field keeps the focus, or leaving it would close the list before the click.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => choose(option)}
          >
            {option.id !== undefined && <NodeDot id={option.id} />}
            <span className="clipped">{option.label}</span>
          </li>
        ))}
      </ul>
    </>
  );
}
