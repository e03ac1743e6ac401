// The parts of one choice in a multiple-choice question.
import type { ListItem } from "mdast";

export const optionOf = ({ children }: ListItem): ListItem["children"] =>
  children.filter(({ type }) => type !== "blockquote");

/** A quote under a choice is the reply to it. */
export const replyOf = ({ children }: ListItem): ListItem["children"] =>
  children.flatMap((node) => (node.type === "blockquote" ? node.children : []));
