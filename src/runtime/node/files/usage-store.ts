// Keeps usage counts in a file.

import { readFile, rename } from "node:fs/promises";
import * as z from "zod";
import { decodeText, parseJson } from "../../../lib/text/decode.ts";
import { isRecord } from "../../../lib/text/text.ts";
import { addCounts, type UsageCounts, type UsageStore } from "../../../storage/usage/usage.ts";
import { writeFileAtomic } from "./atomic-write.ts";
import { ignoreNotFound, rethrowWithoutPath } from "./errors.ts";
import { withLock } from "./lock.ts";

const HEADER = { format: "chatbotnews-usage", version: 1 } as const;
const Counts = z.record(z.iso.date(), z.record(z.string(), z.object({ ok: z.int(), failed: z.int() })));

/** Usage counts in one JSON file, which several processes may add to. */
export function createFileUsageStore(path: string): UsageStore {
  /** Undefined when the file is corrupt. */
  async function readCounts(): Promise<UsageCounts | undefined> {
    const bytes = await readFile(path).catch(ignoreNotFound);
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
    read: async () => (await readCounts()) ?? {},
    add: (more) =>
      withLock(path, async () => {
        const counts = await readCounts();
        if (!counts) await rename(path, `${path}.corrupt-${Date.now()}`);
        await writeFileAtomic(path, `${JSON.stringify({ ...HEADER, days: addCounts(counts ?? {}, more) })}\n`);
      }).catch(rethrowWithoutPath),
  };
}
