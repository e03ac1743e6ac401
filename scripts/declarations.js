// A build plugin: the library's declarations as one file, which any module resolution can read.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import typescript from "typescript";

const parse = (text) => typescript.createSourceFile("index.ts", text, typescript.ScriptTarget.Latest, true);

/** The declarations that one `export … from` of the entry names, with their comments. */
function declarationsOf({ moduleSpecifier, exportClause }, folder) {
  const source = readFileSync(join(folder, `${moduleSpecifier.text}.ts`), "utf8");
  const names = exportClause?.elements.map(({ name }) => name.text);
  return parse(typescript.transpileDeclaration(source, {}).outputText)
    .statements.filter(({ name }) => name && (names?.includes(name.text) ?? true))
    .map((statement) => statement.getFullText().trim());
}

export const declarations = (entry) => ({
  name: "declarations",
  generateBundle() {
    const { statements } = parse(readFileSync(entry, "utf8"));
    const source = statements.flatMap((each) => declarationsOf(each, dirname(entry))).join("\n\n");
    this.emitFile({ type: "asset", fileName: "index.d.ts", source: `${source}\n` });
  },
});
