import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export const NOW = Date.parse("2026-03-10T12:00:00Z");

export function story(id, fields = {}) {
  return {
    chatbotnews_id: id,
    headline: `Headline of ${id}`,
    original_publisher: "TechCrunch",
    original_url: `https://example.com/${id}`,
    published_at: "2026-03-10T08:00:00Z",
    ...fields,
  };
}

export function wire(stories, fields = {}) {
  return { wire_date: "2026-03-10", generated_at: "2026-03-10T11:00:00Z", stories, ...fields };
}

export function wireOn(date, stories) {
  const dated = stories.map((entry) => ({ ...entry, published_at: `${date}T08:00:00Z` }));
  return wire(dated, { wire_date: date, generated_at: `${date}T11:00:00Z` });
}

/** A wire generated a moment ago, for servers that run on the real clock. */
export function freshWire(stories) {
  const now = new Date().toISOString();
  const dated = stories.map((entry) => ({ ...entry, published_at: now }));
  return wire(dated, { wire_date: now.slice(0, 10), generated_at: now });
}

/** One event in three publications' words, and two unrelated stories. */
export const NEWS = [
  story("round-a", {
    headline: "Mistral raises $2 billion to build data centres",
    original_publisher: "Reuters",
    published_at: "2026-03-10T06:00:00Z",
  }),
  story("round-b", {
    headline: "Mistral raises $2B in new funding for data centres",
    summary_medium: "The round will pay for three sites.",
    published_at: "2026-03-10T07:00:00Z",
  }),
  story("round-c", { headline: "Mistral secures $2bn funding round for data centres", original_publisher: "FT" }),
  story("launch", { headline: "OpenAI launches Lantern, a speech model", original_publisher: "The Verge" }),
  story("law", { headline: "Senate passes a bill to regulate AI audits", original_publisher: "Axios" }),
];

/** A folder that lasts for one test, with the given files as JSON. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "chatbotnews-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}
