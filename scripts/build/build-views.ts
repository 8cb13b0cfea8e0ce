// Bundles each view of the manifest into one self-contained HTML page.

import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { escapeUTF8 } from "entities";
import { build } from "esbuild";
import { views } from "../../generated/catalogue.ts";

const ROOT = join(import.meta.dirname, "../..");
const MAX_VIEW_BYTES = 300_000;

export interface PageSource {
  readonly title: string;
  /** A TypeScript module, relative to the repository's root. The style sheets that it imports are inlined too. */
  readonly entry: string;
}

/** Bundles a module into one HTML page that loads nothing else. */
export async function bundlePage({ title, entry }: PageSource): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outdir: "dist",
    write: false,
    bundle: true,
    minify: true,
    format: "esm",
    target: ["chrome123", "firefox120", "safari17.5"],
    legalComments: "none",
  });
  const getOutput = (extension: string): string => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
  return [
    '<!doctype html><html lang="en"><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${escapeUTF8(title)}</title><style>${getOutput(".css")}</style></head>`,
    `<body><script type="module">${getOutput(".js")}</script></body></html>`,
  ].join("");
}

/** Bundles a view. Throws if the page is over `maxBytes`, since the host downloads it with the conversation. */
export async function bundleView(view: PageSource, maxBytes: number = MAX_VIEW_BYTES): Promise<string> {
  const page = await bundlePage(view);
  const bytes = Buffer.byteLength(page);
  if (bytes > maxBytes) {
    throw new Error(
      `${view.entry} bundles to ${bytes} bytes, and a view may have ${maxBytes}. ` +
        `See what it imports with: npx esbuild ${view.entry} --bundle --minify --analyze --outdir=dist/analysis`,
    );
  }
  return page;
}

/** Writes `dist/views.js`, the module behind `#views`: each view of the manifest as a page, by name. */
export async function buildViews(): Promise<void> {
  const pages = await Promise.all(views.map(async (view) => [view.name, await bundleView(view)]));
  await mkdir(join(ROOT, "dist"), { recursive: true });
  await writeFile(join(ROOT, "dist/views.js"), `export const pages = ${JSON.stringify(Object.fromEntries(pages))};\n`);
}
