// Markdown, as React elements. Nothing in it becomes markup or a request.
import type { Link, List, Nodes, Table } from "mdast";
import { Fragment, useMemo, type ReactNode } from "react";
import {
  definitionsIn,
  endOf,
  isChoice,
  isMoney,
  plainText,
  startOf,
} from "../../../../document/lesson/tree";
import { nodeOf, type Graph } from "../../../../graph/graph";
import { useDoc } from "../../../../state/document/document";
import { lazily } from "../../../kit/lazily";
import { NodeName } from "../nodes/NodeName";
import { Maths } from "./Maths";
import styles from "./Words.module.css";

export type Render = (nodes: readonly Nodes[]) => ReactNode;

interface Props {
  readonly text: string;
  /** The graph whose nodes it names, if not the open one. */
  readonly graph?: Graph;
  /** How a task list is shown, if not as a list. */
  readonly choice?: (list: List, render: Render) => ReactNode;
  /** How a link that starts with "#" is shown, if not as its words. */
  readonly action?: (fragment: string, label: ReactNode) => ReactNode;
}

interface Context extends Props {
  readonly definitions: ReadonlyMap<string, string>;
  readonly depth: number;
}

const DEEPEST = 40;
const LIVE_LINK = /^(https?:\/\/|mailto:)/i;

const useParser = lazily(() => import("../../../../document/lesson/parser"));

export function Words(props: Props): ReactNode {
  const parser = useParser();
  const root = useMemo(() => parser?.parseMarkdown(props.text), [parser, props.text]);
  if (!root) return null;
  const context = { ...props, definitions: definitionsIn(root), depth: 0 };
  return <div className={styles.words}>{renderAll(root.children, context)}</div>;
}

const isButton = (link: Link): boolean =>
  link.url.startsWith("#") && !link.url.includes("claim=") && plainText(link).length < 30;

function renderAll(nodes: readonly Nodes[], context: Context): ReactNode {
  const inner = { ...context, depth: context.depth + 1 };
  if (context.depth > DEEPEST) return nodes.map(plainText).join("");
  // A line would otherwise break between a short formula or button and the comma after it.
  const markAfter = (place: number): string => {
    const [formula, next] = [nodes[place], nodes[place + 1]];
    const isShort =
      formula?.type === "inlineMath"
        ? formula.value.length < 30
        : formula?.type === "link" && isButton(formula);
    return isShort && next?.type === "text" ? (/^[.,:;?)]*/.exec(next.value)?.[0] ?? "") : "";
  };
  return nodes.map((node, place) =>
    markAfter(place) ? (
      <span key={place} className={styles.together}>
        {render(node, inner)}
        {markAfter(place)}
      </span>
    ) : (
      <Fragment key={place}>
        {node.type === "text" ? node.value.slice(markAfter(place - 1).length) : render(node, inner)}
      </Fragment>
    ),
  );
}

function render(node: Nodes, context: Context): ReactNode {
  // Only the outermost blocks: a browser looks for the direction in text that has no `dir` of its own.
  const dir = context.depth === 1 ? "auto" : undefined;
  if (context.choice && isChoice(node))
    return <div dir={dir}>{context.choice(node, (nodes) => renderAll(nodes, context))}</div>;
  if (node.type === "table") return renderTable(node, context);
  const inside = "children" in node && renderAll(node.children, context);
  switch (node.type) {
    case "paragraph":
      return <p dir={dir}>{inside}</p>;
    case "heading":
      return <h3 dir={dir}>{inside}</h3>;
    case "blockquote":
      return <blockquote dir={dir}>{inside}</blockquote>;
    case "list":
      return node.ordered ? (
        <ol dir={dir} start={node.start ?? 1}>
          {inside}
        </ol>
      ) : (
        <ul dir={dir}>{inside}</ul>
      );
    case "listItem":
      return <li>{inside}</li>;
    case "emphasis":
      return <em>{inside}</em>;
    case "strong":
      return (
        <Strong name={plainText(node)} graph={context.graph}>
          {inside}
        </Strong>
      );
    case "inlineCode":
      return (
        <code dir="ltr" translate="no">
          {node.value}
        </code>
      );
    case "code":
      return (
        <pre dir="ltr" translate="no">
          {node.value}
        </pre>
      );
    case "break":
      return <br />;
    case "thematicBreak":
      return <hr />;
    case "math":
      return <Maths tex={node.value} display />;
    case "inlineMath": {
      if (isMoney(node, context.text)) return context.text.slice(startOf(node), endOf(node));
      return <Maths tex={node.value} display={context.text.startsWith("$$", startOf(node))} />;
    }
    case "link":
    case "linkReference": {
      const url = node.type === "link" ? node.url : (context.definitions.get(node.identifier) ?? "");
      if (context.action && url.startsWith("#")) return context.action(url.slice(1), inside);
      return LIVE_LINK.test(url) ? (
        <a href={url} target="_blank" rel="noreferrer">
          {inside}
        </a>
      ) : (
        inside
      );
    }
    case "image":
    case "imageReference":
      return <i>[Picture{node.alt ? `: ${node.alt}` : ""}]</i>;
    default:
      return "value" in node ? node.value : inside;
  }
}

function renderTable({ align, children: [head, ...rows] }: Table, context: Context): ReactNode {
  const renderRow = (row: typeof head, Cell: "th" | "td", key?: number): ReactNode => (
    <tr key={key}>
      {head.children.map((_, column) => (
        <Cell key={column} style={{ textAlign: align?.[column] ?? undefined }}>
          {renderAll(row.children.at(column)?.children ?? [], context)}
        </Cell>
      ))}
    </tr>
  );
  // A table that is too wide scrolls, by keyboard too.
  return (
    <div className={styles.table} dir="auto" tabIndex={0}>
      <table>
        <thead>{renderRow(head, "th")}</thead>
        <tbody>{rows.map((row, place) => renderRow(row, "td", place))}</tbody>
      </table>
    </div>
  );
}

interface StrongProps extends Pick<Props, "graph"> {
  readonly name: string;
  readonly children: ReactNode;
}

/** A node's name in bold takes its colour. */
function Strong({ name, graph: own, children }: StrongProps): ReactNode {
  const graph = useDoc((doc) => own ?? doc.graph);
  const node = nodeOf(graph, name);
  return node < 0 ? <strong>{children}</strong> : <NodeName graph={graph} node={node} most={60} />;
}
