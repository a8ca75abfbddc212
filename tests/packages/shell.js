// Runs programs in a folder outside the checkout, as someone who has only the packages would.

import { execFileSync } from "node:child_process";
import { mkdtemp, readdir, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { ROOT } from "../browser/harness.js";

export const COMMAND = join(ROOT, "target", "debug", "licita");

/** It is removed when the file's tests end. */
export async function emptyFolder() {
  const path = await mkdtemp(join(tmpdir(), "licita-"));
  after(() => rm(path, { recursive: true }));
  /** @type {(program: string, ...parameters: string[]) => string} */
  const run = (program, ...parameters) =>
    execFileSync(program, parameters, { cwd: path, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 26, env: { ...process.env, LC_ALL: "C" } });
  /** @type {(name: string, content: string | Buffer) => Promise<void>} */
  const write = (name, content) => writeFile(join(path, name), content);
  return { path, run, write };
}

/**
 * The one file that `cargo xtask package` wrote under such a name.
 * @param {RegExp} pattern
 */
export async function archive(pattern) {
  const folder = join(ROOT, "target", "package");
  const names = (await readdir(folder)).filter((name) => pattern.test(name));
  if (names.length !== 1) throw new Error(`${names.length} packages match ${pattern}`);
  return join(folder, names[0]);
}

/** An empty project with the npm package installed. */
export async function npmProject() {
  const project = await emptyFolder();
  await project.write("package.json", '{"type": "module"}');
  project.run("npm", "install", "--offline", "--no-audit", await archive(/\.tgz$/));
  return project;
}
