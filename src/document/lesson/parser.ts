// CommonMark, with $…$ maths and task lists, as a tree. Import it dynamically: most visits never need it.
import type { Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmTaskListItemFromMarkdown } from "mdast-util-gfm-task-list-item";
import { mathFromMarkdown } from "mdast-util-math";
import { gfmTaskListItem } from "micromark-extension-gfm-task-list-item";
import { math } from "micromark-extension-math";

export const parseMarkdown = (text: string): Root =>
  fromMarkdown(text, {
    extensions: [math(), gfmTaskListItem()],
    mdastExtensions: [mathFromMarkdown(), gfmTaskListItemFromMarkdown()],
  });
