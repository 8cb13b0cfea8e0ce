import { waitUntil } from "cloudflare:workers";
import type { Story } from "../../../generated/schemas.ts";
import { restoreAnalysis } from "../../analysis/analyze.ts";
import type { Wire } from "../../domain/wire.ts";
import { runSync } from "../../lib/time-slicing.ts";
import { parseDay } from "../../storage/archive/day-format.ts";
import { createIdIndex } from "../../storage/archive/id-index.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import { buildWindow, createWindow, type StoryWindow } from "../../storage/window.ts";
import type { WireStorage } from "./kv-storage.ts";

/** A prepared version, of which only today's edition is read until a request needs more. */
export async function loadStoredSnapshot(storage: WireStorage, version: string): Promise<Snapshot | undefined> {
  const stored = await storage.get(`today/${version}`);
  if (!stored) return undefined;
  const { today, dates, windowDates, siteLlmsTxt } = stored;
  let loadedWindow: StoryWindow | undefined;

  async function day(date: string): Promise<Wire | undefined> {
    const text = dates.includes(date) ? await storage.archive.read(date) : undefined;
    try {
      return text === undefined ? undefined : parseDay(date, text);
    } catch {
      return undefined;
    }
  }

  const window = once(async () => {
    const saved = await storage.get(`window/${version}`);
    // KV may show a location one key before another.
    const days = saved ? [] : await Promise.all(windowDates.map(day));
    loadedWindow = saved
      ? createWindow(saved.firstDate, saved.stories, restoreAnalysis(saved.stories, saved.analysis))
      : runSync(buildWindow([today.wire, ...days.flatMap((wire) => wire ?? [])]));
    return loadedWindow;
  });
  const index = once(async () => createIdIndex(await storage.get("ids")));

  async function story(id: string): Promise<Story | undefined> {
    const within = (wire: Wire | undefined): Story | undefined =>
      wire?.stories.find((story) => story.chatbotnews_id === id);
    return loadedWindow?.story(id) ?? within(today.wire) ?? within(await day((await index()).findDate(id) ?? ""));
  }

  return { today, dates, siteLlmsTxt, window, day, story };
}

/** Loads once for all requests. The load outlives the request that began it, and a failed one is tried again. */
function once<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () => {
    if (!loading) {
      loading = load();
      waitUntil(
        loading.catch(() => {
          loading = undefined;
        }),
      );
    }
    return loading;
  };
}
