import { readFile, rename } from "node:fs/promises";
import * as z from "zod";
import { addCounts, type UsageCounts, type UsageStore } from "../http/usage.ts";
import { decodeText, parseJson } from "../sources/decoding.ts";
import { isRecord } from "../wire/text.ts";
import { writeAtomically } from "./atomic-write.ts";
import { absentOrThrow, rethrowWithoutPath } from "./file-errors.ts";
import { withLock } from "./file-lock.ts";

const HEADER = { format: "chatbotnews-usage", version: 1 } as const;
const Counts = z.record(z.iso.date(), z.record(z.string(), z.object({ ok: z.int(), failed: z.int() })));

/** Usage counts in one JSON file, which several processes may add to. */
export function fileUsage(path: string): UsageStore {
  /** Undefined when the file is corrupt. */
  async function stored(): Promise<UsageCounts | undefined> {
    const bytes = await readFile(path).catch(absentOrThrow);
    if (!bytes) return {};
    let document: unknown;
    try {
      document = parseJson(decodeText(bytes));
    } catch {
      return undefined;
    }
    if (!isRecord(document) || document.format !== HEADER.format) return undefined;
    if (document.version !== HEADER.version) throw new Error("the usage counts were written by a later release");
    return Counts.safeParse(document.days).data;
  }

  return {
    read: async () => (await stored()) ?? {},
    add: (more) =>
      withLock(path, async () => {
        const counts = await stored();
        if (!counts) await rename(path, `${path}.corrupt-${Date.now()}`);
        await writeAtomically(path, `${JSON.stringify({ ...HEADER, days: addCounts(counts ?? {}, more) })}\n`);
      }).catch(rethrowWithoutPath),
  };
}
