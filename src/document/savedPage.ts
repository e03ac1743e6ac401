// "Save as a page" puts JSON inside a copy of the explorer, in elements with these ids.

export const HELD_IDS = { document: "saved-document", lesson: "saved-lesson" } as const;

/** With no "<" in the JSON, no name can end the element. */
export const holding = (id: string, json: string): string =>
  `<script type="application/json" id="${id}">${json.replaceAll("<", "\\u003c")}</script>`;

/** A lesson's text is held as a JSON string. */
export const holdingLesson = (text: string): string => holding(HELD_IDS.lesson, JSON.stringify(text));

/** The first pages held a lesson's JSON itself. */
export const heldLesson = (json: string): string => (json.startsWith('"') ? String(JSON.parse(json)) : json);

function heldIn(page: string, id: string): string | undefined {
  const opening = `id="${id}">`;
  if (!/^<!doctype html>/i.test(page)) return undefined;
  const start = Math.max(page.lastIndexOf(`${opening}{`), page.lastIndexOf(`${opening}"`));
  if (start < 0) return undefined;
  return page.slice(start + opening.length, page.indexOf("<", start));
}

/** The document inside a saved page; any other text as it is. */
export const outOfPage = (text: string): string => heldIn(text, HELD_IDS.document) ?? text;

export function lessonInPage(text: string): string | undefined {
  try {
    const json = heldIn(text, HELD_IDS.lesson);
    return json && heldLesson(json);
  } catch {
    // The page is cut off, which reading its document reports.
    return undefined;
  }
}
