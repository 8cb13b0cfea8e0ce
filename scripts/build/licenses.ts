import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";

const ROOT = join(import.meta.dirname, "../..");
/** Packages that are bundled into the views, and so are missing from the CLI build's inputs. */
const VIEW_PACKAGES = ["node_modules/@modelcontextprotocol/ext-apps"];

/** Writes the licence of every package that is bundled into dist/. `inputs` are the paths in esbuild's metafile. */
export async function writeLicenses(inputs: readonly string[]): Promise<void> {
  const folders = inputs.flatMap((path) => /^(?:\/?node_modules\/(?:@[^/]+\/)?[^/]+)+/.exec(path)?.[0] ?? []);
  const notices = [...new Set([...folders, ...VIEW_PACKAGES])].sort().map(async (folder) => {
    const { name, version, license } = JSON.parse(await readFile(join(ROOT, folder, "package.json"), "utf8"));
    const file = (await readdir(join(ROOT, folder))).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? await readFile(join(ROOT, folder, file), "utf8") : ""}`;
  });
  await writeFile(
    join(ROOT, "dist/THIRD-PARTY-LICENSES.txt"),
    (await Promise.all(notices)).join(`\n${"-".repeat(80)}\n`),
  );
}
