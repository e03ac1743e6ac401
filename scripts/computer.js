// Finding programs on this computer, and installing Debian's packages when run as root.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export const THIS_COMPUTER = {
  env: process.env,
  isRoot: process.getuid?.() === 0,
  exists: existsSync,
  succeeds: (command) => spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] }).status === 0,
};

export const onPath = ({ env }, name) =>
  (env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));

export const findProgram = (computer, name) => onPath(computer, name).find((path) => computer.exists(path));

/** Installs the first of these lists of packages that can be had, and says whether any could. */
export function installFromDebian(computer, ...lists) {
  if (!computer.isRoot || !findProgram(computer, "apt-get")) return false;
  const apt = "env DEBIAN_FRONTEND=noninteractive apt-get -qq";
  // One unreachable source fails the update, though the others may have the package.
  computer.succeeds(`${apt} update`);
  const install = `${apt} -o DPkg::Lock::Timeout=120 install -y --no-install-recommends`;
  return lists.some((packages) => computer.succeeds(`${install} ${packages}`));
}
