import { readdir, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { newestWireFirst, type Wire } from "../../../domain/wire.ts";
import { parseWireBytes } from "../../../ingest/parse/parse-wire.ts";
import type { Source, SourceResult } from "../../../ingest/sources/source.ts";
import { toSingleLine } from "../../../lib/text/text.ts";
import { getFileVersion } from "./archive-store.ts";
import { describeFileError, rethrowWithoutPath } from "./errors.ts";
import { readFileWithLimit } from "./read-file.ts";

/** A wire file, or a folder of daily ones of which the newest is today. A file is read again only when it changes. */
export function createFileSource(path: string, refreshSeconds: number, now: () => number): Source {
  const lastGood = new Map<string, { version: string; wire: Wire }>();

  async function readWireFile(file: string): Promise<Wire> {
    const version = await getFileVersion(file);
    const known = lastGood.get(file);
    if (known?.version === version) return known.wire;
    const wire = await parseWireBytes(await readFileWithLimit(file), "file", now());
    lastGood.set(file, { version, wire });
    return wire;
  }

  async function readFolder(): Promise<SourceResult> {
    const files = (await readdir(path)).filter((name) => /^[^.].*\.json$/i.test(name)).map((name) => join(path, name));
    for (const file of lastGood.keys()) if (!files.includes(file)) lastGood.delete(file);
    const problems: string[] = [];
    for (const file of files.sort()) {
      await readWireFile(file).catch((error) =>
        problems.push(`${toSingleLine(basename(file))}: ${describeFileError(error)}`),
      );
    }
    const [current, ...history] = [...lastGood.values()].map(({ wire }) => wire).sort(newestWireFirst);
    if (!current) throw new Error(problems[0] ?? "the folder has no .json file");
    return { current, history, problems };
  }

  async function read(): Promise<SourceResult> {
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
