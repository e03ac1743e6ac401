// Installs the build tools when they are missing or out of date, so that every npm script works on a fresh clone.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));

function isInstalled([name, version]) {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && read(manifest).version === version;
}

if (!Object.entries(read("package.json").devDependencies).every(isInstalled)) {
  // The flags undo what an outer `npm install -g` or `npm pack --dry-run` passes down, and NODE_ENV=production.
  execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false", {
    stdio: ["ignore", 2, 2],
  });
}
