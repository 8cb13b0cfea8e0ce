import { readdir, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import type { Reading, Source } from "../sources/source.ts";
import { readWireDocument } from "../sources/wire-document.ts";
import { oneLine } from "../wire/text.ts";
import { newestWireFirst, type Wire } from "../wire/wire.ts";
import { markOf } from "./file-archive.ts";
import { causeOf, rethrowWithoutPath } from "./file-errors.ts";
import { readSmallFile } from "./small-file.ts";

/** A wire file, or a folder of daily ones of which the newest is today. A file is read again only when it changes. */
export function localSource(path: string, refreshSeconds: number, now: () => number): Source {
  const lastGood = new Map<string, { mark: string; wire: Wire }>();

  async function readWireFile(file: string): Promise<Wire> {
    const mark = await markOf(file);
    const known = lastGood.get(file);
    if (known?.mark === mark) return known.wire;
    const wire = await readWireDocument(await readSmallFile(file), "file", now());
    lastGood.set(file, { mark, wire });
    return wire;
  }

  async function readFolder(): Promise<Reading> {
    const files = (await readdir(path)).filter((name) => /^[^.].*\.json$/i.test(name)).map((name) => join(path, name));
    for (const file of lastGood.keys()) if (!files.includes(file)) lastGood.delete(file);
    const problems: string[] = [];
    for (const file of files.sort()) {
      await readWireFile(file).catch((error) => problems.push(`${oneLine(basename(file))}: ${causeOf(error)}`));
    }
    const [current, ...history] = [...lastGood.values()].map(({ wire }) => wire).sort(newestWireFirst);
    if (!current) throw new Error(problems[0] ?? "the folder has no .json file");
    return { current, history, problems };
  }

  async function read(): Promise<Reading> {
    return (await stat(path)).isDirectory() ? readFolder() : { current: await readWireFile(path), history: [] };
  }

  return {
    name: path,
    publicName: basename(path),
    refreshSeconds,
    origin: "file",
    read: () => read().catch(rethrowWithoutPath),
  };
}
