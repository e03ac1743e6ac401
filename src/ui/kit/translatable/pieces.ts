// A browser's translator swaps text nodes for its own. React keeps hold of a text node only where it has siblings,
// and then goes on writing to the old one, or throws when it moves it. So here no text has a sibling: each run of it
// gets an element to itself. The build sends all of our JSX through this (`jsxImportSource`).
import { createElement, Fragment, type ElementType, type ReactNode } from "react";

/** No style sheet names it, so it changes no layout. */
const PIECE = "text-piece";
const SPACE = { display: "contents" };
const IN_SVG: unknown[] = ["text", "tspan", "textPath"];
/** These hold names, numbers, keys and code. */
const VERBATIM: unknown[] = ["bdi", "data", "kbd", "code"];
const LETTER = /\p{L}/u;

type Props = Readonly<Record<string, unknown>>;

const isText = (child: unknown): child is string | number =>
  typeof child === "string" || typeof child === "number";

const isNothing = (child: unknown): boolean =>
  child === null || child === undefined || typeof child === "boolean";

const hasText = (child: unknown): boolean => (Array.isArray(child) ? child.some(hasText) : isText(child));

const isAllText = (child: unknown): boolean =>
  Array.isArray(child) ? child.every(isAllText) : isText(child) || isNothing(child);

const textOf = (child: unknown): string =>
  Array.isArray(child) ? child.map(textOf).join("") : isText(child) ? String(child) : "";

function piece(text: string, key: string, inSvg: boolean): ReactNode {
  if (inSvg) return createElement("tspan", { key }, text);
  const translate = LETTER.test(text) ? undefined : "no";
  // A space between the items of a grid must not become one of them.
  return createElement(PIECE, { key, translate, style: text.trim() ? undefined : SPACE }, text);
}

/** A translator moves words from piece to piece, so all are keyed by the whole sentence, and renewed together. */
function inPieces(children: readonly unknown[], sentence: string, inSvg: boolean): unknown[] {
  let run = "";
  return children.map((child, place) => {
    if (!isAllText(child)) return Array.isArray(child) ? inPieces(child, sentence, inSvg) : child;
    run += textOf(child);
    if (place + 1 < children.length && isAllText(children[place + 1])) return null;
    const text = run;
    run = "";
    return text ? piece(text, `${place} ${sentence}`, inSvg) : null;
  });
}

/** The props of an element whose words can be translated, and whose names and bare numbers are left alone. */
export function translatable(type: ElementType, props: Props): Props {
  const { children } = props;
  if ((typeof type !== "string" && type !== Fragment) || !hasText(children)) return props;
  const text = textOf(children);
  const inSvg = IN_SVG.includes(type);
  if (type !== Fragment && isAllText(children))
    return {
      ...(!inSvg && (VERBATIM.includes(type) || !LETTER.test(text)) && { translate: "no" }),
      ...props,
      children: text,
    };
  return { ...props, children: inPieces(Array.isArray(children) ? children : [children], text, inSvg) };
}
