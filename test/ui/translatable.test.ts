import { createElement, Fragment } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { jsx } from "../../src/ui/kit/translatable/jsx-runtime";

const bold = (key) => createElement("b", { key });

test.each([
  ["p", ["Step ", 3, false], "<p>Step 3</p>"],
  ["td", 0.25, '<td translate="no">0.25</td>'],
  ["bdi", "News", '<bdi translate="no">News</bdi>'],
  ["p", ["a ", 1, bold(1), ["c", bold(2)]], "<p>[a 1]<b></b>[c]<b></b></p>"],
  [Fragment, "words", "[words]"],
  ["text", ["a", bold(1)], "<text><tspan>a</tspan><b></b></text>"],
])("no text has a sibling in %s with %j", (type, children, markup) => {
  const written = renderToStaticMarkup(jsx(type, { children }));
  expect(written.replaceAll("<text-piece>", "[").replaceAll("</text-piece>", "]")).toBe(markup);
});
