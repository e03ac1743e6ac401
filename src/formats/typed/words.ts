// Text as words of several kinds, and the few words whose meaning a frame's shape cannot show.

/** A `letter` may have digits, as P1 has. A `plain` word is in lower case, or in a script without cases. */
export type WordKind = "quoted" | "number" | "letter" | "capital" | "plain" | "mark";

export interface TypedWord {
  readonly text: string;
  readonly kind: WordKind;
  readonly startsLine: boolean;
}

const CASED = String.raw`[\p{Lu}\p{Ll}\d_][\p{Lu}\p{Ll}\p{M}\d_]*`;
const WORD = new RegExp(
  String.raw`(\s*)(?:(?<![\p{Lu}\p{Ll}\d])["'“‘„«「]([^"'“”‘’«»「」\n]{1,200})["'”“’»」]` +
    String.raw`|(https?://[^\s,;]*[^\s,;.:)]|n['’]\p{Ll}+|(?:(?:St|Mrs?|Ms|Dr|Mt|Prof)\. )?${CASED}(?:(?:[./@]|://|(?<=\p{L}{2})-|['’](?=\p{Lu}|s\b))${CASED})*(?:\+\+|#)?)` +
    // A case ending, as in Turkish B'ye or Hungarian B-re, is no part of the name.
    String.raw`(?:['’:-]\p{Ll}{1,4}(?!\p{L}))?|([\p{Lo}\p{Lm}\p{M}]+)|(\S))`,
  "gu",
);

export function kindOf(word: string): WordKind {
  if (/^\d[\d./]*$/.test(word)) return "number";
  return /^(?:\p{Lu}|\p{L}_?\d+)$/u.test(word) ? "letter" : /^\p{Lu}/u.test(word) ? "capital" : "plain";
}

export function wordsIn(text: string): TypedWord[] {
  const words: TypedWord[] = [];
  // `matchAll` would copy the pattern, which takes longer than reading a name.
  for (let found = WORD.exec(text); found; found = WORD.exec(text)) {
    const [, gap, quoted, cased, caseless, mark] = found;
    const kind = quoted ? "quoted" : mark ? "mark" : kindOf(cased ?? caseless);
    words.push({ text: quoted ?? cased ?? caseless ?? mark, kind, startsLine: gap.includes("\n") });
  }
  return words;
}

/** The two or more names that make up this one, with spaces between them; else none. */
export function namesWithin(name: string, isName: (part: string) => boolean): string[] {
  const words = name.split(/\s+/, 40);
  const ways: string[][] = [[]];
  for (let to = 1; to <= words.length && words.length > 1; to++)
    ways.slice(0, to).forEach((before, from) => {
      const part = words.slice(from, to).join(" ");
      if (to - from < words.length && isName(part)) ways[to] ??= [...before, part];
    });
  return ways[words.length] ?? [];
}

/** A whole word, where `*` is any ending; or, in a script that is written without spaces, any part of one. */
const anyOf = (words: string, parts = "(?!)"): RegExp =>
  new RegExp(`^(?:${words.trim().replaceAll("*", ".*").replace(/\s+/g, "|")})$|${parts}`, "iu");

export const AND = anyOf(
  "and & und et y e en och og i a(?=$)(?!) ja ve és și dan và и та και और و 和 与 及 と 와 과",
);
export const NOUN =
  anyOf(`(web)?pages? (web)?sites? web nodes? vertex vertices papers? (web)?seiten? p[aá]gin[ae]s?
  pagina's stron[ay]? страниц* sid(an?|orna) 网页 页面 ページ 페이지 पेज`);
export const TO = anyOf(`to at auf zu nach vers à aux? a al all[ae] verso hacia para naar till til do на к`);
export const FROM =
  anyOf(`from by von vom durch de des du par depuis desde por pel[ao]s? d[ao]s dal* da van door
  från fra av af od przez от из từ bởi dari oleh από من`);
export const LINK = anyOf(
  "(hyper|out-?)?link(s|ed)? points? edges? arcs? arrows? go(es)? leads? connects? refers?",
);
/** Words that may come and go between statements that say the same. */
export const ASIDE =
  anyOf(`the an? has have contains? only just also both back then finally while whereas but too
  directly out outgoing outbound pointing single directed one two three four as well die der den nur auch zurück
  l[aeo]s? el il as seulement uniquement s[oó]lo solamente soltanto apenas alleen bara endast tylko только 은 는`);
/** These turn a frame round wherever they stand in it. */
export const BACKWARDS = anyOf(
  `in-?(links?|coming|bound|edges?|neighbou?rs?) back-?links? pred* parents? receiv* gets? erh[aä]lt* bekomm* eingehend*
  reçoi* re[cç][ei]b* ricev* entrant* ontvang* krijgt får otrzym* dostaje получа* входящ* alır* alıyor tarafından
  (linked|cited|followed)_?(by|from) (followers|citations) द्वारा`,
  "被|来自|來自|入链|され|받|부터",
);
export const NOT = anyOf(
  `no not doesn don isn hasn none nothing nobody nowhere never dangling dead(-end)? sink isolated except kein* nicht* nirgend*
  sackgasse aucun* ne pas rien ning[uú]n* nada nessun* non não nenhum* geen niet nergens ing[ae][nt]? inte ikke nie
  żadn* не нет ни* yok* vermez hiç* ei nem nu δεν không tidak नहीं لا`,
  "没|沒|不|无|無|ない|なし|ません|없|않",
);
/** Words that stand for nodes or links without naming them. */
export const UNNAMED = anyOf(
  `itself themselves others? every* all each rest twice vice mutual* bidirection* undirected reversed? symmetric
  selbst sich alle[ns]? jede[rs]? ungerichtet* beide* tou(te)?s chaque (elle|lui)-même tod[ao]s cada mism[ao] mesm[ao]
  tutt[ei] ogni stess[ao] zichzelf själv alla себя все* кажд*`,
  "自己|自身|所有|互|すべて|全て|모든|자신",
);
/** What a remark says of all the links at once. */
export const ABOUT_ALL = /both (?:ways|directions)|undirected|bidirection|revers|itself/i;
