// Builders for RSS and Atom documents.

import { parseFeed } from "../../src/ingest/feeds/parse/parse-feed.ts";
import { runSync } from "../../src/lib/time-slicing.ts";

export const NOW = Date.parse("2026-08-20T12:00:00Z");
export const HOUR = 3_600_000;

export const escapeXml = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
export const hoursAgo = (hours, now = NOW) => new Date(now - hours * HOUR).toUTCString();

/** An RSS item. A field set to null is left out; `extra` is raw XML. */
export function item({ title = "An AI model ships", extra = "", ...fields } = {}) {
  const link = `https://example.com/${encodeURIComponent(title)}`;
  const elements = Object.entries({ title, link, pubDate: hoursAgo(1), ...fields })
    .filter(([, value]) => value !== null)
    .map(([name, value]) => `<${name}>${escapeXml(value)}</${name}>`);
  return `<item>${elements.join("")}${extra}</item>`;
}

export function googleItem(headline, outlet, site, fields = {}) {
  return item({
    title: `${headline} - ${outlet}`,
    link: `https://news.google.com/rss/articles/${Buffer.from(headline + outlet).toString("base64url")}?oc=5`,
    description: `<a href="https://news.google.com/">${headline}</a>&nbsp;&nbsp;<font>${outlet}</font>`,
    extra: site ? `<source url="${site}">${outlet}</source>` : "",
    ...fields,
  });
}

export function rss(items, { title = "AI news", encoding = "UTF-8" } = {}) {
  return `<?xml version="1.0" encoding="${encoding}"?>
<rss version="2.0" xmlns:content="http://purl.org/rss/1.0/modules/content/" xmlns:dc="http://purl.org/dc/elements/1.1/">
<channel><title>${title}</title><link>https://example.com/</link>
${items.join("\n")}
</channel></rss>`;
}

export const ATOM = `<?xml version="1.0"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:base="https://example.com/blog/"><title>AI</title>
<entry>
  <title type="html"><![CDATA[Claude&#8217;s <em>new</em> tool]]></title>
  <link rel="enclosure" href="a.mp3"/><link rel="alternate" type="text/html" href="2026/tool"/>
  <updated>2026-08-20T10:00:00Z</updated><published>2026-08-19T07:00:00-04:00</published>
  <content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml"><p>It <b>works</b>.</p></div></content>
</entry>
</feed>`;

export const parseXml = (document, from) => runSync(parseFeed(Buffer.from(document), from));
export const parseItem = (fields) => parseXml(rss([item(fields)])).items[0];
