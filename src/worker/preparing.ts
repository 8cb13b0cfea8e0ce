import { createArchive } from "../sources/archive.ts";
import { gatherer } from "../sources/gathering.ts";
import { type PolledSource, polled, type Schedule } from "../sources/polling.ts";
import { buildSnapshot, type Contents } from "../sources/snapshot-building.ts";
import type { Source } from "../sources/source.ts";
import { storyIndex } from "../sources/story-index.ts";
import { instantOf } from "../wire/dates.ts";
import type { Log } from "../wire/log.ts";
import type { Snapshot } from "../wire/snapshot.ts";
import { digest } from "../wire/story-ids.ts";
import { messageOf } from "../wire/text.ts";
import type { Status, WireStorage } from "./storage.ts";

export interface PrepareOptions {
  readonly sources: readonly Source[];
  readonly storage: WireStorage;
  readonly windowDays: number;
  readonly now: () => number;
  readonly log: Log;
}

/** `snapshot` is given when this run built one; otherwise the stored version stands. */
export type Prepare = (earlyMs: number) => Promise<{ status: Status; snapshot: Snapshot | undefined }>;

/**
 * One refresh, resumed from what the last one stored, since each may run in a new isolate. It stores today's edition
 * and the analysed window, so that no request has to work either out. Sources due within `earlyMs` are read now.
 */
export function preparer({ sources, storage, windowDays, now, log }: PrepareOptions): Prepare {
  const unavailable = (error: unknown): undefined => void log("warn", "storage_failed", { message: messageOf(error) });

  async function store(version: string, { days }: Contents, snapshot: Snapshot): Promise<void> {
    const { today, dates, siteLlmsTxt } = snapshot;
    const { firstDate, stories, analysis } = await snapshot.window();
    await storage.put(`window/${version}`, { firstDate, stories, analysis: analysis.save() });
    await storage.put(`today/${version}`, { today, dates, siteLlmsTxt, windowDates: days.map(({ date }) => date) });
  }

  return async (earlyMs) => {
    const last = await storage.get("status").catch(unavailable);
    const served = last?.version ? await storage.get(`today/${last.version}`).catch(unavailable) : undefined;
    const resume = (source: Source, at: number): PolledSource => {
      const lastGood =
        served && at === last?.giver ? { ...served, current: served.today.wire, history: [] } : undefined;
      const schedule = source.origin === "sample" ? undefined : last?.schedules[at];
      return polled(source, now, schedule && broughtForward(schedule, now(), earlyMs), lastGood);
    };
    const resumed = sources.map(resume);
    const index = storyIndex(await storage.get("ids").catch(unavailable));
    const archive = createArchive(storage.archive, now, index);
    const { contents, giver, dueAt, failures } = await gatherer({ sources: resumed, archive, windowDays, now })();
    for (const { message } of failures) log("warn", "refresh_failed", { message });

    // The sample is never stored: it is small, and each isolate makes its own.
    const version = contents && contents.current.origin !== "sample" ? versionOf(contents) : last?.version;
    const isNew = version !== last?.version;
    const snapshot = contents && (isNew || !served) ? await buildSnapshot(contents) : undefined;
    const status: Status = {
      version,
      previousVersion: isNew ? last?.version : last?.previousVersion,
      giver: giver && resumed.indexOf(giver),
      dueAt,
      refreshedAt: instantOf(now()),
      failures,
      schedules: resumed.map((source) => source.schedule()),
    };

    try {
      if (version && contents && snapshot) {
        await store(version, contents, snapshot);
        await storage.put("ids", index.save());
        log("info", "wire_loaded", { date: contents.current.date, stories: contents.current.stories.length });
      }
      if (isNew || dueAt !== last?.dueAt) await storage.put("status", status);
      const retired = isNew && last?.previousVersion !== version && last?.previousVersion;
      if (retired) await Promise.all([storage.delete(`today/${retired}`), storage.delete(`window/${retired}`)]);
    } catch (error) {
      unavailable(error);
    }
    return { status, snapshot };
  };
}

function broughtForward(schedule: Schedule, now: number, earlyMs: number): Schedule {
  const isNear = schedule.dueAt <= now + earlyMs && (schedule.notBefore ?? 0) <= now;
  return isNear ? { ...schedule, dueAt: now } : schedule;
}

function versionOf({ current, days, dates, siteLlmsTxt }: Contents): string {
  const history = days.map(({ date, generatedAt, stories }) => [date, generatedAt, stories.length]);
  return digest(JSON.stringify([current, history, dates, siteLlmsTxt]), 16);
}
