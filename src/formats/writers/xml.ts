/** What XML 1.0 cannot hold, even as a reference. */
// eslint-disable-next-line no-control-regex -- it is about control characters
export const NOT_XML = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Cs}]/u;

/** Safe in an element and in an attribute, where a parser would turn a plain tab or line end into a space. */
export const escapeXml = (text: string): string =>
  text.replace(/[&<>"\t\n\r]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const ALL_NOT_XML = new RegExp(NOT_XML, "gu");

/** For a column's text, which is not worth refusing a graph for. */
export const escapeLoosely = (text: string): string => escapeXml(text.replace(ALL_NOT_XML, "\ufffd"));
