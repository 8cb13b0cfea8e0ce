import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { createFeedSource } from "../../src/ingest/sources/feed-source.ts";
import { NOW } from "./documents.ts";

/** A loopback server. `routes` maps a path to a document or a handler, and may be changed between reads. */
export async function serve(routes) {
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
  return { requests, urlOf: (path) => `http://127.0.0.1:${server.address().port}/${path}` };
}

/** A feed source over `routes`, whose keys are publishers, with a clock that the test moves. */
export async function sourceOver(routes, { timeoutMs = 20_000, ...scope } = {}) {
  const paths = Object.keys(routes).map((publisher, index) => [`feed${index}`, publisher]);
  const served = Object.defineProperties(
    {},
    Object.fromEntries(paths.map(([path, publisher]) => [path, { get: () => routes[publisher] }])),
  );
  const { urlOf, requests } = await serve(served);
  const clock = { now: NOW };
  const feeds = paths.map(([path, publisher]) => ({ publisher, url: urlOf(path), ...scope }));
  const { read } = createFeedSource({ feeds, network: { fetch, now: () => clock.now, timeoutMs } });
  return { read, clock, requests };
}

export const wireOver = async (routes, options) => (await (await sourceOver(routes, options)).read()).current;
export const headlinesOf = (wire) => wire.stories.map((story) => story.headline).sort();
export const status = (code, headers) => (response) => response.writeHead(code, headers).end();
