// The crash test: checks that SIGKILL during a write loses no story, and leaves an index that the next start repairs.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import Sqlite from "libsql";
import { CLI, startServer } from "../../scripts/support/server-process.ts";
import { createTempDir } from "../../scripts/support/temp-dir.ts";
import { parseSettings } from "../../src/config/settings.ts";
import { createNodeApplication } from "../../src/runtime/node/app.ts";
import { parseDay } from "../../src/storage/archive/day-format.ts";
import { createSeededRandom, generateWires, type WireFile, writeWiresToTempDir } from "../support/wires.ts";

/** The change of file at which a kill is sent, and the longest random delay after it. */
interface Moment {
  readonly folder: string;
  readonly file: RegExp;
  readonly maxDelayMs: number;
}

const DURING_DOCUMENT: Moment = { folder: ".", file: /\.tmp$/, maxDelayMs: 2 };
const AFTER_DOCUMENT: Moment = { folder: ".", file: /\.json$/, maxDelayMs: 8 };
const DURING_COMMIT: Moment = { folder: "index", file: /-wal$/, maxDelayMs: 1 };
const DURING_BUILD: Moment = { folder: "index", file: /\.sqlite$/, maxDelayMs: 400 };
const MOMENTS = [DURING_DOCUMENT, AFTER_DOCUMENT, DURING_COMMIT, DURING_BUILD];
const NEW_STORIES = 10;

const INDEX_CONTENTS = `SELECT json_array(
  (SELECT json_group_array(id) FROM (SELECT id FROM stories ORDER BY id)),
  (SELECT json_group_array(json_array(key, id, event, is_duplicate)) FROM listings),
  (SELECT json_group_array(rowid) FROM postings),
  (SELECT json_group_object(term, stories) FROM terms WHERE stories <> 0))`;

/** Kills the server `count` times. Throws if a served story is lost or the index is not repaired; returns a summary. */
export async function kills(count: number): Promise<string> {
  const [archive, random] = [createTempDir(), createSeededRandom(3)];
  const wires = generateWires(3);
  const folder = writeWiresToTempDir(wires);
  const flags = ["--wire", folder, "--archive", archive];
  const today = wires.at(-1) as WireFile;
  const served = new Set(wires.flatMap(({ stories }) => stories.map((story) => story.chatbotnews_id)));
  let [revision, interruptedWrites, laggingIndexes] = [0, 0, 0];
  const publishNewStories = (): void => {
    revision++;
    const stories = today.stories.slice(0, NEW_STORIES).map((story) => ({
      ...story,
      chatbotnews_id: `${story.chatbotnews_id}-${revision}`,
      headline: `${story.headline} ${revision}`,
      original_url: `${story.original_url}-${revision}`,
    }));
    writeFileSync(join(folder, `${today.wire_date}.json`), JSON.stringify({ ...today, stories }));
  };
  const waitFor = async ({ folder, file, maxDelayMs }: Moment): Promise<void> => {
    const watcher = watch(join(archive, folder));
    await new Promise<void>((resolve) => watcher.on("change", (_event, name) => file.test(String(name)) && resolve()));
    watcher.close();
    const delay = random(maxDelayMs);
    if (delay > 0) await sleep(delay);
  };

  for (let kill = 0; kill < count; kill++) {
    const server = await startServer([...flags, "--refresh", "0.05"]);
    const wire = (await (await fetch(`${server.base}/api/today.json`)).json()) as WireFile;
    for (const story of wire.stories) served.add(story.chatbotnews_id);
    assert.deepEqual(readIndex(archive)?.[0], listStoredIds(archive), "a start did not repair the index");

    const moment = MOMENTS[kill % MOMENTS.length] as Moment;
    if (moment === DURING_BUILD) {
      await server.stop("SIGKILL");
      rmSync(join(archive, "index"), { recursive: true });
      mkdirSync(join(archive, "index"));
      const builder = spawn(process.execPath, [CLI, "serve", "--port", "0", ...flags], { stdio: "ignore" });
      await waitFor(moment);
      builder.kill("SIGKILL");
      await once(builder, "close");
    } else {
      const reached = waitFor(moment);
      publishNewStories();
      await reached;
      await server.stop("SIGKILL");
    }

    const tempFiles = readdirSync(archive).filter((name) => name.endsWith(".tmp"));
    interruptedWrites += Number(tempFiles.length > 0);
    for (const tempFile of tempFiles) rmSync(join(archive, tempFile));
    const stored = new Set(listStoredIds(archive));
    assert.deepEqual(
      [...served].filter((id) => !stored.has(id)),
      [],
      "stories were lost",
    );
    laggingIndexes += Number((readIndex(archive)?.[0].length ?? 0) < stored.size);
    publishNewStories();
  }

  assert.deepEqual(
    await finishIndex(archive, false),
    await finishIndex(archive, true),
    "the repaired index differs from a new one",
  );
  return (
    `${count} kills: ${interruptedWrites} left a document unfinished, and ${laggingIndexes} left the index behind the documents; ` +
    `all ${served.size} served stories are stored, and the repaired index equals a rebuilt one`
  );
}

function listStoredIds(archive: string): string[] {
  const days = readdirSync(archive)
    .filter((name) => name.endsWith(".json"))
    .map((name) => parseDay(name.slice(0, 10), readFileSync(join(archive, name), "utf8")));
  return days.flatMap(({ stories }) => stories.map((story) => story.chatbotnews_id)).sort();
}

/** Reads a copy, so that recovering the original is left to the server. Undefined if it has no tables yet. */
function readIndex(archive: string): [ids: string[], ...derived: unknown[]] | undefined {
  const copy = createTempDir();
  cpSync(join(archive, "index"), copy, { recursive: true, filter: (path) => !path.endsWith("-shm") });
  const database = new Sqlite(join(copy, readdirSync(copy).find((name) => name.endsWith(".sqlite")) ?? ""));
  const select = (sql: string): string => (database.prepare(sql).raw().get([]) as [string])[0];
  assert.equal(select("PRAGMA integrity_check"), "ok");
  return select("SELECT count(*) FROM sqlite_master") ? JSON.parse(select(INDEX_CONTENTS)) : undefined;
}

async function finishIndex(archive: string, rebuild: boolean): Promise<unknown> {
  const { app, live } = createNodeApplication(parseSettings({ archive }), { isArchiveOnly: true });
  await live.finishIndex(() => {}, rebuild);
  await app.close();
  return readIndex(archive);
}
