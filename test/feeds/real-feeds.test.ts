import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isSiteWide } from "../../src/ingest/feeds/ai-filter.ts";
import { runSync } from "../../src/lib/time-slicing.ts";
import { contentOf } from "./documents.ts";

const FOLDER = join(import.meta.dirname, "../../../shared/feeds");
const LEFTOVERS = /<\/?[a-z]+[ >]|&#?\w+;|appeared first on|\[…\]|All rights reserved/;

test.skipIf(!existsSync(FOLDER))("every item of the real feeds is read, and only general feeds are filtered", () => {
  const names = readdirSync(FOLDER).filter((name) => name.endsWith(".xml"));
  expect(names).not.toHaveLength(0);
  for (const name of names) {
    const bytes = readFileSync(join(FOLDER, name));
    const content = contentOf(bytes);
    expect(content.items, name).toHaveLength(bytes.toString().match(/<(item|entry)>/g).length);
    for (const { headline, summary, url, date } of content.items) {
      expect(headline && url && date.time, `${name}: ${headline}`).toBeTruthy();
      expect(`${headline} ${summary}`, name).not.toMatch(LEFTOVERS);
    }
    const feed = { publisher: "TechCrunch", url: "https://example.com/feed" };
    expect(runSync(isSiteWide(feed, content)), name).toBe(/-all-|^googlenews/.test(name));
  }
});
