// CommonMark, with $…$ maths, task lists and tables, as a tree. Import it dynamically: most visits never need it.
import type { Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTaskListItemFromMarkdown } from "mdast-util-gfm-task-list-item";
import { mathFromMarkdown } from "mdast-util-math";
import { gfmTable } from "micromark-extension-gfm-table";
import { gfmTaskListItem } from "micromark-extension-gfm-task-list-item";
import { math } from "micromark-extension-math";
import { within } from "./tree";

function dropComments(root: Root): void {
  for (const node of within([root])) {
    if (!("children" in node)) continue;
    for (const child of node.children)
      if (child.type === "html") child.value = child.value.replace(/<!--[^]*?-->/g, "");
    node.children = node.children.filter(
      (child) => child.type !== "html" || child.value.trim() !== "",
    ) as typeof node.children;
  }
}

export function parseMarkdown(text: string): Root {
  const root = fromMarkdown(text, {
    extensions: [math(), gfmTaskListItem(), gfmTable()],
    mdastExtensions: [mathFromMarkdown(), gfmTaskListItemFromMarkdown(), gfmTableFromMarkdown()],
  });
  dropComments(root);
  return root;
}
