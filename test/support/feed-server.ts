import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { createFeedSource } from "../../src/ingest/sources/feed-source.ts";
import { NOW } from "./feed-documents.ts";

/** A loopback server. `routes` maps a path to a document or a handler, and may be changed between reads. */
export async function serveFeeds(routes) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ path: request.url, headers: request.headers });
    const route = routes[request.url.split("?")[0].slice(1)];
    if (typeof route === "function") route(response, request);
    else response.writeHead(route === undefined ? 404 : 200).end(route);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { requests, getUrl: (path) => `http://127.0.0.1:${server.address().port}/${path}` };
}

/** A feed source over `routes`, whose keys are publishers, with a clock that the test moves. */
export async function createTestFeedSource(routes, feedOptions = {}) {
  const paths = Object.keys(routes).map((publisher, index) => [`feed${index}`, publisher]);
  const served = Object.defineProperties(
    {},
    Object.fromEntries(paths.map(([path, publisher]) => [path, { get: () => routes[publisher] }])),
  );
  const { getUrl, requests } = await serveFeeds(served);
  const clock = { now: NOW };
  const feeds = paths.map(([path, publisher]) => ({ publisher, url: getUrl(path), ...feedOptions }));
  const { read } = createFeedSource({ feeds, network: { fetch, now: () => clock.now, timeoutMs: 20_000 } });
  return { read, clock, requests };
}

export const readFeedWire = async (routes, options) =>
  (await (await createTestFeedSource(routes, options)).read()).current;
export const listHeadlines = (wire) => wire.stories.map((story) => story.headline).sort();
export const respondWith = (code, headers) => (response) => response.writeHead(code, headers).end();
