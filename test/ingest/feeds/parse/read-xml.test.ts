import { expect, test } from "vitest";
import { item, parseXml, rss } from "../../../support/feed-documents.ts";

test("tolerates server warnings around the feed, and unescaped HTML in it", () => {
  const feed = rss([item({ extra: "<description>R&D<br>pays</description>" })]);
  expect(parseXml(`<br /><b>Warning</b>\n${feed}<!-- cached --><p>`).items).toMatchObject([{ summary: "R&D pays" }]);
});

test("every item of a feed that spans many chunks is read", () => {
  const titles = Array.from({ length: 600 }, (_, index) => `Story ${index}${"!".repeat(index % 7)}`);
  const feed = rss(titles.map((title) => `<!-- <item> -->${item({ title }).replace("</item>", "</item\n>")}`));
  expect(parseXml(feed).items.map(({ headline }) => headline)).toEqual(titles);
});

test("a declared entity is neither expanded nor fetched", () => {
  const levels = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`);
  const dtd = `<!DOCTYPE rss [<!ENTITY e0 "lol">${levels.join("")}<!ENTITY own SYSTEM "${import.meta.url}">]>`;
  const feed = rss(["<item><title>&e30; &own;</title></item>"]).replace("<rss", `${dtd}<rss`);
  expect(parseXml(feed).items[0].headline).toBe("&e30; &own;");
});
