import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const SCRIPT = fileURLToPath(new URL("peers.py", import.meta.url));

// A system's packages belong to its own Python, which need not be the first on the path.
const PYTHONS = [process.env.PYTHON, "python3", "/usr/bin/python3", "python"].filter(Boolean);

/** A function that runs peers.py in a Python with these modules; undefined if there is none. */
export function pythonWith(modules) {
  const python = PYTHONS.find((name) => spawnSync(name, ["-c", `import ${modules}`]).status === 0);
  return python && ((...args) => execFileSync(python, [SCRIPT, ...args], { encoding: "utf8" }));
}
