// "Save as a page" puts JSON inside a copy of the explorer, in elements with these ids.

export const HELD_IDS = { document: "saved-document", lesson: "saved-lesson" } as const;

/** With no "<" in the JSON, no name can end the element. */
export const holding = (id: string, json: string): string =>
  `<script type="application/json" id="${id}">${json.replaceAll("<", "\\u003c")}</script>`;

/** The document inside a saved page; any other text as it is. */
export function outOfPage(text: string): string {
  if (!/^<!doctype html>/i.test(text)) return text;
  const start = text.lastIndexOf(`id="${HELD_IDS.document}">{`);
  return start < 0 ? text : text.slice(text.indexOf("{", start), text.indexOf("<", start));
}
