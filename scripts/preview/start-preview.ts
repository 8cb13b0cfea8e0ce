import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { createNodeApp } from "../../src/runtime/node/app.ts";
import { bundlePage } from "../build/build-views.ts";

const HOSTNAME = "127.0.0.1";

export interface Preview {
  readonly url: string;
  readonly close: () => Promise<void>;
}

/** Serves the host page at `/` and the real server everywhere else, on one loopback origin. Port 0 takes a free one. */
export async function startPreview(wire: string, port: number): Promise<Preview> {
  const page = await bundlePage({ title: "View preview", entry: "scripts/preview/host/main.ts" });
  const app = createNodeApp({ wire, rateLimit: 0 });
  const fetch = (request: Request): Response | Promise<Response> =>
    new URL(request.url).pathname === "/"
      ? new Response(page, { headers: { "content-type": "text/html; charset=utf-8" } })
      : app.fetch(request);
  const server = serve({ fetch, port, hostname: HOSTNAME }) as Server;
  await once(server, "listening");
  return {
    url: `http://${HOSTNAME}:${(server.address() as AddressInfo).port}/`,
    close: async (): Promise<void> => {
      server.close();
      server.closeAllConnections();
      await app.close();
    },
  };
}
