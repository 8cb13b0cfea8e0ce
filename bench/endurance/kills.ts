// The crash test: checks that SIGKILL during an archive write loses no story.

import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startServer } from "../../scripts/served.ts";
import { createTempDir } from "../../scripts/temp-dir.ts";
import { parseDay } from "../../src/storage/archive/day-format.ts";
import { createSeededRandom, generateWires, type WireFile, writeWiresToTempDir } from "../support/wires.ts";

/** Kills the server `count` times as it writes a day. Throws if a served story is not stored; returns a summary. */
export async function kills(count: number): Promise<string> {
  const [archive, random] = [createTempDir(), createSeededRandom(3)];
  const wires = generateWires().slice(-3);
  const folder = writeWiresToTempDir(wires);
  const today = wires.at(-1) as WireFile;
  const served = new Set(wires.flatMap(({ stories }) => stories.map((story) => story.chatbotnews_id)));
  let [revision, interruptedWrites] = [0, 0];
  const publishNewStories = (): void => {
    revision++;
    const stories = today.stories.map((story) => ({ ...story, chatbotnews_id: `${story.chatbotnews_id}-${revision}` }));
    writeFileSync(join(folder, `${today.wire_date}.json`), JSON.stringify({ ...today, stories }));
  };

  for (let kill = 0; kill < count; kill++) {
    const server = await startServer(["--wire", folder, "--archive", archive, "--refresh", "0.05"]);
    const wire = (await (await fetch(`${server.base}/api/today.json`)).json()) as WireFile;
    for (const story of wire.stories) served.add(story.chatbotnews_id);

    await new Promise<void>((resolve) => {
      const watcher = watch(archive, (_event, name) => {
        if (!name?.endsWith(".tmp")) return;
        watcher.close();
        resolve();
      });
      publishNewStories();
    });
    if (kill % 2) await sleep(random(8));
    await server.stop("SIGKILL");

    const names = readdirSync(archive);
    const tempFiles = names.filter((name) => name.endsWith(".tmp"));
    interruptedWrites += Number(tempFiles.length > 0);
    for (const tempFile of tempFiles) rmSync(join(archive, tempFile));
    const days = names
      .filter((name) => name.endsWith(".json"))
      .map((name) => parseDay(name.slice(0, 10), readFileSync(join(archive, name), "utf8")));
    const stored = new Set(days.flatMap(({ stories }) => stories.map((story) => story.chatbotnews_id)));
    assert.deepEqual(
      [...served].filter((id) => !stored.has(id)),
      [],
      "stories were lost",
    );
    publishNewStories();
  }
  return `${count} kills, ${interruptedWrites} of them with a write unfinished; all ${served.size} served stories are stored`;
}
