import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/** A site on loopback. `answer` is a wire to serve, or a function that misbehaves as it likes. */
export async function upstream(answer) {
  const site = { answer, llmsTxt: undefined, requests: [] };
  const server = createServer((request, response) => {
    if (request.url === "/llms.txt") return response.writeHead(site.llmsTxt ? 200 : 404).end(site.llmsTxt);
    site.requests.push(request.headers);
    if (typeof site.answer === "function") return site.answer(response, request);
    response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(site.answer));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}/api/today.json`, close });
}

/** `upstream`, closed when the test ends. */
export async function upstreamForTest(answer) {
  const site = await upstream(answer);
  onTestFinished(site.close);
  return site;
}

export const down = (response) => response.writeHead(503).end();
