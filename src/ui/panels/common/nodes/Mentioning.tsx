import type { ReactNode } from "react";
import type { Words } from "../../../../picture/captions/narrator";

/** Words with their nodes' names set apart, so that a translator leaves those alone. */
export function Mentioning({ words }: { readonly words: Words }): ReactNode {
  return (
    <>{words.map((word, place) => (typeof word === "string" ? word : <bdi key={place}>{word.name}</bdi>))}</>
  );
}
