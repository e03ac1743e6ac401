import type { ReactNode } from "react";
import type { Command } from "../../../state/commands/command";
import { COMMANDS, type CommandName } from "../../../state/commands/commands";
import { describeKey } from "../../panels/common/commands/keys";
import styles from "./Help.module.css";

const MEANS = ["Mouse", "Finger", "Keyboard"];

function Key({ of, choice = 0 }: { of: CommandName; choice?: number }): ReactNode {
  const { keys = [] }: Command = COMMANDS[of];
  return <kbd>{describeKey(keys[choice])}</kbd>;
}

const TASKS: readonly [task: string, ...ways: ReactNode[]][] = [
  ["Add a node", "Double-click an empty spot", "Double-tap an empty spot", <Key of="addNode" />],
  [
    "Select",
    "Click; hold Shift for several",
    "Tap",
    <>
      <Key of="neighbour" /> and <Key of="neighbour" choice={1} />, or a row of the table
    </>,
  ],
  [
    "Link",
    "Drop a node on another, or drag from its rim",
    "Drop a node on another, or choose Link and tap both",
    <>
      Select a node, press <Key of="link" /> and type the other&apos;s name
    </>,
  ],
  [
    "Move",
    "Drag a node by its middle",
    "Drag it",
    <>
      <kbd>Shift</kbd> and an arrow
    </>,
  ],
  ["Rename, or set a weight", "Double-click the node or link", "Double-tap it", <Key of="type" />],
  ["Delete", "Select it, then click Delete", "Select it, then tap Delete", <Key of="remove" />],
  [
    "Zoom and pan",
    "Turn the wheel; drag an empty spot",
    "Pinch; drag an empty spot",
    <>
      <Key of="zoomIn" /> <Key of="zoomOut" />, and <Key of="fit" /> to fit
    </>,
  ],
];

export function Drawing(): ReactNode {
  return (
    <>
      <table className={styles.drawing} aria-label="Ways to draw">
        <thead>
          <tr>
            <td />
            {MEANS.map((means) => (
              <th key={means} scope="col" className="heading">
                {means}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {TASKS.map(([task, ...ways]) => (
            <tr key={task}>
              <th scope="row">{task}</th>
              {ways.map((way, place) => (
                <td key={place} data-means={MEANS[place]}>
                  {way}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="note">
        Or press <Key of="text" /> and type the graph, as <code>A&gt;B, B&gt;C:2, C&lt;&gt;A</code>. Or drop a
        graph file on the page.
      </p>
    </>
  );
}
