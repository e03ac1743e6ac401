import { SaxesParser } from "saxes";
import { InputError, messageOf } from "../../graph/errors";
import type { Draft } from "../draft/draft";
import { checkDepth, countLineEnds, namingLine } from "../text/lines";
import { required } from "../text/scanner";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names are without their namespace prefix. `text` is what stands directly in the element. */
export interface XmlHandler {
  open(name: string, attributes: Attributes, parent: string | undefined): void;
  close(name: string, text: string, parent: string | undefined): void;
}

const CHUNK = 1 << 20;

/** The name of the outermost element, if the text starts like XML. */
export function rootOf(head: string): string | undefined {
  if (!head.startsWith("<")) return undefined;
  const mark = /<!--|<(?:[\w.-]+:)?([a-z][\w.-]*)(?=[\s/>])/gi;
  for (let found = mark.exec(head); found; found = mark.exec(head)) {
    if (found[1]) return found[1].toLowerCase();
    mark.lastIndex = head.indexOf("-->", found.index) + 1 || head.length;
  }
  return undefined;
}

/** Only XML's own five entities are known, so a DOCTYPE can expand to nothing. */
export function readXml(text: string, root: string, draft: Draft, handler: XmlHandler): void {
  const parser = new SaxesParser();
  const start = Math.max(0, text.search(/\S/));
  const names: string[] = [];
  const texts: string[] = [];
  let ended = false;

  const addText = (content: string): void => {
    if (texts.length > 0) texts[texts.length - 1] += content;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    if (names.length === 0 && name.toLowerCase() !== root)
      throw new InputError(`The outermost element is not <${root}>.`);
    handler.open(name, tag.attributes, names.at(-1));
    checkDepth(names.push(name));
    texts.push("");
  });
  parser.on("closetag", () => handler.close(names.pop() ?? "", texts.pop() ?? "", names.at(-1)));
  parser.on("error", (error) => {
    if (ended) throw new InputError("The XML ends before it is complete; the file may be cut off.");
    const why = messageOf(error).replace(/^\d+:\d+: |\.$/g, "");
    throw new InputError(`The XML is not well formed: ${why.slice(0, 200)}.`);
  });

  namingLine(
    () => parser.line + countLineEnds(text, 0, start),
    () => {
      for (let at = start; at < text.length; at += CHUNK) {
        parser.write(text.slice(at, at + CHUNK));
        draft.progress(at / text.length);
      }
      ended = true;
      parser.close();
    },
  );
}

export const attribute = (attributes: Attributes, name: string, element: string): string =>
  required(attributes[name], `The <${element}> has no ${name}.`);
