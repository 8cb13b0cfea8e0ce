import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { scratchFolder } from "../../scripts/scratch.ts";
import { startServer } from "../../scripts/served.ts";
import { parseDay } from "../../src/storage/archive/day-format.ts";
import { folderOf, generatedWires, randomNumbers, type WireFile } from "../wires.ts";

/** Kills the server with SIGKILL as it writes a day, again and again. Every story ever served must still be stored. */
export async function kills(count: number): Promise<string> {
  const [archive, random] = [scratchFolder(), randomNumbers(3)];
  const wires = generatedWires().slice(-3);
  const folder = folderOf(wires);
  const today = wires.at(-1) as WireFile;
  const served = new Set(wires.flatMap(({ stories }) => stories.map((story) => story.chatbotnews_id)));
  let [editions, midWrite] = [0, 0];
  const publishNewStories = (): void => {
    editions++;
    const stories = today.stories.map((story) => ({ ...story, chatbotnews_id: `${story.chatbotnews_id}-${editions}` }));
    writeFileSync(join(folder, `${today.wire_date}.json`), JSON.stringify({ ...today, stories }));
  };

  for (let kill = 0; kill < count; kill++) {
    const server = await startServer(["--wire", folder, "--archive", archive, "--refresh", "0.05"]);
    const wire = (await (await fetch(`${server.base}/api/today.json`)).json()) as WireFile;
    for (const story of wire.stories) served.add(story.chatbotnews_id);

    await new Promise<void>((writing) => {
      const watcher = watch(archive, (_event, name) => {
        if (!name?.endsWith(".tmp")) return;
        watcher.close();
        writing();
      });
      publishNewStories();
    });
    if (kill % 2) await sleep(random(8));
    await server.stop("SIGKILL");

    const names = readdirSync(archive);
    const drafts = names.filter((name) => name.endsWith(".tmp"));
    midWrite += Number(drafts.length > 0);
    for (const draft of drafts) rmSync(join(archive, draft));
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
  return `${count} kills, ${midWrite} of them with a write unfinished; all ${served.size} served stories are stored`;
}
