// Labels in GML, DOT and Mermaid borrow HTML's entities and tags.

const ENTITIES = new Map(
  Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " ", szlig: "ß" }),
);
const ACCENTS = new Map(
  Object.entries({
    grave: "\u0300",
    acute: "\u0301",
    circ: "\u0302",
    tilde: "\u0303",
    uml: "\u0308",
    ring: "\u030a",
    cedil: "\u0327",
  }),
);

export function decodeEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w{2,8}));/gi, (whole, number?: string, name = "") => {
    if (number) return Number(`0${number}`) <= 0x10ffff ? String.fromCodePoint(Number(`0${number}`)) : whole;
    const accent = ACCENTS.get(name.slice(1));
    return ENTITIES.get(name) ?? (accent ? name[0] + accent : whole);
  });
}

/** What a piece of HTML says, on one line. */
export function textOfHtml(html: string): string {
  const text = html.replace(/<\/?(?:br|td|tr|p|div)\b[^<>]*>/gi, " ").replace(/<\/?[a-z][^<>]*>/gi, "");
  return decodeEntities(text).replace(/\s+/g, " ");
}
