import { toolNames } from "../../../generated/catalogue.ts";
import type { Story } from "../../../generated/schemas.ts";
import { groupEvents } from "../../analysis/analyze.ts";
import { prependWarning } from "../../domain/editor-take.ts";
import { type PublishedWire, publishWire } from "../../domain/published-wire.ts";
import { DAY_MS } from "../../lib/dates/dates.ts";
import { quote } from "../../lib/text/text.ts";
import { runInSlices } from "../../lib/time-slicing.ts";
import { buildWindow } from "../../storage/window.ts";
import type { ServedWire } from "../context.ts";
import { ArgumentError } from "../errors.ts";

const NEAR_DAYS = 3;

/** Finds a story by its id, in any letter case. Throws an `ArgumentError` if there is none. */
export async function requireStory(wire: ServedWire, id: string): Promise<Story> {
  const lower = id.toLowerCase();
  const story =
    (await wire.story(id)) ??
    (lower === id ? undefined : await wire.story(lower)) ??
    (await wire.window()).stories.find((story) => story.chatbotnews_id.toLowerCase() === lower);
  if (story) return story;
  throw new ArgumentError(
    `No story has the id ${quote(id)}. Send a chatbotnews_id from the results of ${toolNames.searchWire} or ${toolNames.getTopEvents}.`,
  );
}

/** Every story seen for a date, as it is published. */
export async function requirePublishedWire(wire: ServedWire, date: string): Promise<PublishedWire> {
  const day = await wire.day(date);
  if (day) return runInSlices(publishWire(day, groupEvents));
  throw new ArgumentError(
    `There is no wire for ${date}. Send a date that has one: they run from ${wire.dates.at(-1)} to ${wire.dates[0]}, ` +
      `and the latest are ${wire.dates.slice(0, 5).join(", ")}.`,
  );
}

/** The Editor's Take of a date. An automatic one covers every story seen that day, not only those still on the wire. */
export async function loadEditorTake(wire: ServedWire, date: string): Promise<string> {
  const { editorTake, stories } = wire.today.wire;
  const isWhole = async (): Promise<boolean> => ((await wire.day(date))?.stories.length ?? 0) <= stories.length;
  const isCurrent = date === wire.state.date && (editorTake !== undefined || (await isWhole()));
  return prependWarning((isCurrent ? wire.today : await requirePublishedWire(wire, date)).editorTake, wire.state);
}

/** The stories on a story's event. One that has left the window is compared with the days around it. */
export async function findEventStories(wire: ServedWire, story: Story): Promise<readonly Story[]> {
  const window = await wire.window();
  if (window.story(story.chatbotnews_id)) return window.analysis.getEvent(story);
  const day = story.published_at.slice(0, 10);
  const near = wire.dates.filter((date) => Math.abs(Date.parse(date) - Date.parse(day)) <= NEAR_DAYS * DAY_MS);
  const wires = await Promise.all(near.map((date) => wire.day(date)));
  return (await runInSlices(buildWindow(wires.flatMap((found) => found ?? [])))).analysis.getEvent(story);
}
