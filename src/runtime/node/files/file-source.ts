// A source that reads a wire file, or a folder of daily ones of which the newest is today.

import { open, readdir, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { newestWireFirst, type Wire, type WireDates } from "../../../domain/wire.ts";
import { parseWireBytes } from "../../../ingest/parse/parse-wire.ts";
import type { Source, SourceResult } from "../../../ingest/sources/source.ts";
import { chunk } from "../../../lib/arrays.ts";
import { compareText, toSingleLine } from "../../../lib/text/text.ts";
import { getFileVersion } from "./archive-store.ts";
import { describeFileError, rethrowWithoutPath } from "./errors.ts";
import { readFileWithLimit } from "./read-file.ts";

interface WireFile extends WireDates {
  readonly name: string;
  readonly version: string;
}

/** Most files open with their two dates, so a folder of years can be put in order without parsing it. */
const OPENING_DATES = /^\s*\{\s*"wire_date":\s*"(\d{4}-\d\d-\d\d)",\s*"generated_at":\s*"([\dT:-]{19})(?:\.\d+)?Z"/;
const OPENING_BYTES = 200;
const FILES_AT_ONCE = 64;

export function createFileSource(path: string, refreshSeconds: number, now: () => number): Source {
  let known = new Map<string, WireFile>();
  let newest: { file: string; version: string; wire: Wire } | undefined;

  const parseFile = async (file: string): Promise<Wire> => parseWireBytes(await readFileWithLimit(file), "file", now());

  /** The file is parsed again only when it changes. */
  async function readCurrent(file: string): Promise<Wire> {
    const version = await getFileVersion(file);
    if (newest?.file !== file || newest.version !== version) newest = { file, version, wire: await parseFile(file) };
    return newest.wire;
  }

  async function inspect(name: string): Promise<WireFile> {
    const file = join(path, name);
    const [version, before] = [await getFileVersion(file), known.get(name)];
    if (before?.version === version) return before;
    const { date, generatedAt } = (await readOpeningDates(file)) ?? (await parseFile(file));
    return { name, version, date, generatedAt };
  }

  async function readFolder(): Promise<SourceResult> {
    const names = (await readdir(path)).filter((name) => /^[^.].*\.json$/i.test(name));
    const problems: string[] = [];
    const report = (name: string, error: unknown): undefined => void problems.push(describeProblem(name, error));
    const files: WireFile[] = [];
    for (const some of chunk(names, FILES_AT_ONCE)) {
      // A file that is being rewritten keeps its place, so that an older one does not become today's.
      const found = await Promise.all(
        some.map((name) => inspect(name).catch((error) => report(name, error) ?? known.get(name))),
      );
      files.push(...found.filter((file) => file !== undefined));
    }
    known = new Map(files.map((file) => [file.name, file]));
    files.sort((left, right) => newestWireFirst(left, right) || compareText(left.name, right.name));

    for (const [position, { name }] of files.entries()) {
      const file = join(path, name);
      const current = await readCurrent(file).catch(
        (error) => report(name, error) ?? (newest?.file === file ? newest.wire : undefined),
      );
      if (!current) continue;
      const history = files.slice(position + 1).map((earlier) => ({
        ...earlier,
        load: () =>
          parseFile(join(path, earlier.name)).catch((error) =>
            Promise.reject(new Error(describeProblem(earlier.name, error))),
          ),
      }));
      return { current, history, problems: [...new Set(problems)].sort() };
    }
    throw new Error(problems.sort()[0] ?? "the folder has no .json file");
  }

  async function read(): Promise<SourceResult> {
    return (await stat(path)).isDirectory() ? readFolder() : { current: await readCurrent(path), history: [] };
  }

  return {
    name: path,
    publicName: basename(path),
    refreshSeconds,
    origin: "file",
    read: () => read().catch(rethrowWithoutPath),
  };
}

function describeProblem(name: string, error: unknown): string {
  return `${toSingleLine(name)}: ${describeFileError(error)}`;
}

async function readOpeningDates(file: string): Promise<WireDates | undefined> {
  // Opening a pipe would wait for its writer.
  if (!(await stat(file)).isFile()) return undefined;
  const handle = await open(file);
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(OPENING_BYTES), 0, OPENING_BYTES, 0);
    const [, date, time] = OPENING_DATES.exec(buffer.toString("latin1", 0, bytesRead)) ?? [];
    return date ? { date, generatedAt: `${time}Z` } : undefined;
  } finally {
    await handle.close();
  }
}
