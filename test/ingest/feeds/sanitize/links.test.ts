import { expect, test } from "vitest";
import { cleanLink } from "../../../../src/ingest/feeds/sanitize/links.ts";

test.each([
  ["https://a.example/x?utm_source=rss&id=7&fbclid=1&UTM_Medium=b", "https://a.example/x?id=7"],
  ["https://a.example/x?p=1&amp;utm_source=rss#ftag=RSS1", "https://a.example/x?p=1"],
  ["https://a.example/x?ref=rss", "https://a.example/x"],
  ["https://a.example/x?ref=main&q=a%20b+c&oc=1#notes", "https://a.example/x?ref=main&q=a%20b+c&oc=1#notes"],
  ["https://user:secret@a.example/x", "https://a.example/x"],
  ["/2026/x", "https://example.com/2026/x"],
  ["www.a.example/x", "https://www.a.example/x"],
  ["javascript:alert(1)", undefined],
  ["none", undefined],
])("%s becomes %s", (link, cleaned) => {
  expect(cleanLink(link, "https://example.com/")).toBe(cleaned);
});
