// Stand-ins for the frozen upstream and every roster feed, as the instrumented Worker asks for them: /HOST/PATH.
// Most answer with invented items and honour If-None-Match; the publications in `FAULTS` misbehave.

import type { RequestListener, ServerResponse } from "node:http";
import { server } from "../../generated/catalogue.ts";
import { ROSTER_FEEDS } from "../../src/ingest/feeds/feed.ts";

type Fault = "slow" | "moved" | "first address gone" | "refusing" | "rate limited" | "a web page" | "reset" | "silent";

export const FAULTS: Readonly<Record<string, Fault>> = {
  TechCrunch: "slow",
  "The Verge": "slow",
  Wired: "moved",
  Axios: "first address gone",
  Bloomberg: "refusing",
  "The Information": "rate limited",
  Semafor: "a web page",
  Engadget: "reset",
  Fortune: "silent",
};

export interface StandInOptions {
  readonly itemsPerFeed: number;
  readonly slowMs: number;
  /** How long the silent one waits before it closes the connection. */
  readonly silentMs: number;
}

export interface StandIns {
  readonly listener: RequestListener;
  /** The path of each request so far. */
  readonly requests: string[];
  /** Adds an item to every feed. */
  publish(): void;
}

const HOUR_MS = 3_600_000;
const SYLLABLES = "ka lo mi ren tor vex qua dil sor nep bra zu fen gal hir".split(" ");
const FROZEN_WIRE = JSON.stringify({
  wire_date: "2026-04-21",
  generated_at: "2026-04-21T06:00:00Z",
  stories: [
    {
      chatbotnews_id: "cbn-20260421-1",
      headline: "Frostline files for an IPO",
      original_publisher: "Reuters",
      original_url: "https://example.com/frostline",
      published_at: "2026-04-21T05:00:00Z",
    },
  ],
});

const toPath = (url: string): string => url.replace("https:/", "");

export function createStandIns({ itemsPerFeed, slowMs, silentMs }: StandInOptions): StandIns {
  const requests: string[] = [];
  const startedAt = Date.now();
  let published = 0;

  /** Item 0 is the newest at the start, and those before it are four hours apart. */
  function formatItem(feedNumber: number, number: number): string {
    const seed = (feedNumber * 1000 + number + itemsPerFeed) * 7;
    const words = [1, 2, 3, 4].map((at) =>
      [...(seed + at).toString(SYLLABLES.length)]
        .map((digit) => SYLLABLES[Number.parseInt(digit, SYLLABLES.length)])
        .join(""),
    );
    const time = startedAt - HOUR_MS + number * (number > 0 ? 1000 : 4 * HOUR_MS);
    return `<item><title>AI model ${words.join(" ")}</title><link>https://example.com/${words[0]}</link>
      <pubDate>${new Date(time).toUTCString()}</pubDate><description>The AI model ${words[0]} is out today.</description>
      <content:encoded><![CDATA[${`<p>An AI paragraph on <b>${words[1]}</b> and its rivals.</p>`.repeat(60)}]]></content:encoded></item>`;
  }

  function sendFeed(response: ServerResponse, feedNumber: number, knownTag: string | undefined): void {
    const etag = `"${published}"`;
    if (knownTag === etag) return void response.writeHead(304).end();
    const items = Array.from({ length: itemsPerFeed }, (_, age) => formatItem(feedNumber, published - age));
    response.writeHead(200, { "content-type": "application/rss+xml", etag });
    response.end(`<?xml version="1.0"?><rss version="2.0" xmlns:content="http://purl.org/rss/1.0/modules/content/">
      <channel><title>News</title><link>https://example.com/</link>${items.join("")}</channel></rss>`);
  }

  const listener: RequestListener = ({ url = "", headers }, response) => {
    requests.push(url);
    if (url === toPath(server.upstream)) return response.end(FROZEN_WIRE);
    const path = url.replace(/^\/moved/, "");
    const number = ROSTER_FEEDS.findIndex((feed) => toPath(feed.url) === path);
    const feed = ROSTER_FEEDS[number];
    if (!feed) return response.writeHead(404).end();
    const send = (): void => sendFeed(response, number, headers["if-none-match"]);
    switch (FAULTS[feed.publisher]) {
      case "slow":
        return setTimeout(send, slowMs);
      case "moved":
        return path === url ? response.writeHead(301, { location: `/moved${url}` }).end() : send();
      case "first address gone":
        return feed.fallback ? send() : response.writeHead(404).end();
      case "refusing":
        return response.writeHead(403).end();
      case "rate limited":
        return response.writeHead(429, { "retry-after": "7200" }).end();
      case "a web page":
        return response.end("<!doctype html><html><body>Just a moment</body></html>");
      case "reset":
        return response.destroy();
      case "silent":
        return setTimeout(() => response.destroy(), silentMs).unref();
      default:
        return send();
    }
  };
  return { listener, requests, publish: () => void published++ };
}
