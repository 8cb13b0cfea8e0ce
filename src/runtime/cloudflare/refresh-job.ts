import { buildSnapshot, type SnapshotContents } from "../../ingest/build-snapshot.ts";
import { createWireSelector } from "../../ingest/select-source.ts";
import { createPoller, type Poller, type Schedule } from "../../ingest/sources/poller.ts";
import type { Source } from "../../ingest/sources/source.ts";
import { formatInstant } from "../../lib/dates/dates.ts";
import { digest } from "../../lib/hash.ts";
import type { Log } from "../../lib/log.ts";
import { getErrorMessage } from "../../lib/text/text.ts";
import { createArchive } from "../../storage/archive/archive.ts";
import { createIdIndex } from "../../storage/archive/id-index.ts";
import type { Snapshot } from "../../storage/snapshot.ts";
import type { Status, WireStorage } from "./kv-storage.ts";

export interface RefreshJobOptions {
  readonly sources: readonly Source[];
  readonly storage: WireStorage;
  readonly windowDays: number;
  readonly now: () => number;
  readonly log: Log;
}

/** `snapshot` is given when this run built one; otherwise the stored version stands. */
export type RefreshJob = (earlyMs: number) => Promise<{ status: Status; snapshot: Snapshot | undefined }>;

/**
 * One refresh, resumed from what the last one stored, since each may run in a new isolate. It stores today's edition
 * and the analysed window, so that no request has to work either out. Sources due within `earlyMs` are read now.
 */
export function createRefreshJob({ sources, storage, windowDays, now, log }: RefreshJobOptions): RefreshJob {
  const logStorageFailure = (error: unknown): undefined =>
    void log("warn", "storage_failed", { message: getErrorMessage(error) });

  async function store(version: string, { days }: SnapshotContents, snapshot: Snapshot): Promise<void> {
    const { today, dates, siteLlmsTxt } = snapshot;
    const { firstDate, stories, analysis } = await snapshot.window();
    await storage.put(`window/${version}`, { firstDate, stories, analysis: analysis.save() });
    await storage.put(`today/${version}`, { today, dates, siteLlmsTxt, windowDates: days.map(({ date }) => date) });
  }

  return async (earlyMs) => {
    const last = await storage.get("status").catch(logStorageFailure);
    const served = last?.version ? await storage.get(`today/${last.version}`).catch(logStorageFailure) : undefined;
    const resume = (source: Source, at: number): Poller => {
      const lastGood =
        served && at === last?.giver ? { ...served, current: served.today.wire, history: [] } : undefined;
      const schedule = source.origin === "sample" ? undefined : last?.schedules[at];
      return createPoller(source, now, schedule && advanceSchedule(schedule, now(), earlyMs), lastGood);
    };
    const resumed = sources.map(resume);
    const index = createIdIndex(await storage.get("ids").catch(logStorageFailure));
    const archive = createArchive(storage.archive, now, index);
    const { contents, activeSource, dueAt, failures } = await createWireSelector({
      sources: resumed,
      archive,
      windowDays,
      now,
    })();
    for (const { message } of failures) log("warn", "refresh_failed", { message });

    // The sample is never stored: it is small, and each isolate makes its own.
    const version = contents && contents.current.origin !== "sample" ? computeVersion(contents) : last?.version;
    const isNew = version !== last?.version;
    const snapshot = contents && (isNew || !served) ? await buildSnapshot(contents) : undefined;
    const status: Status = {
      version,
      previousVersion: isNew ? last?.version : last?.previousVersion,
      giver: activeSource && resumed.indexOf(activeSource),
      dueAt,
      refreshedAt: formatInstant(now()),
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
      logStorageFailure(error);
    }
    return { status, snapshot };
  };
}

function advanceSchedule(schedule: Schedule, now: number, earlyMs: number): Schedule {
  const isNear = schedule.dueAt <= now + earlyMs && (schedule.notBefore ?? 0) <= now;
  return isNear ? { ...schedule, dueAt: now } : schedule;
}

function computeVersion({ current, days, dates, siteLlmsTxt }: SnapshotContents): string {
  const history = days.map(({ date, generatedAt, stories }) => [date, generatedAt, stories.length]);
  return digest(JSON.stringify([current, history, dates, siteLlmsTxt]), 16);
}
