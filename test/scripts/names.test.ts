import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

test("a type's name has one meaning, apart from each component's Props", () => {
  const names = readdirSync("src", { recursive: true })
    .filter((file) => /(?<!\.d)\.tsx?$/.test(file))
    .flatMap((file) => [
      ...readFileSync(join("src", file), "utf8").matchAll(/^(?:export )?(?:interface|type|class) (\w+)/gm),
    ])
    .map(([, name]) => name);
  expect(names).toContain("Graph");
  expect(names.filter((name, place) => name !== "Props" && names.indexOf(name) < place)).toEqual([]);
});
