// The routes beside the MCP endpoints: pages, health and discovery files.

import { Hono } from "hono";
import { cors } from "hono/cors";
import { etag, RETAINED_304_HEADERS } from "hono/etag";
import { endpoints, limits } from "../../../generated/catalogue.ts";
import { aiCatalog, serverCard } from "../../../generated/discovery.ts";
import type { Settings } from "../../config/settings.ts";
import { type Context, createContext } from "../../handlers/context.ts";
import { llmsTxtResource } from "../../handlers/resources/llms-txt.ts";
import { createClock } from "../../lib/dates/clock.ts";
import { formatDate } from "../../lib/dates/dates.ts";
import type { LiveWire } from "../../storage/snapshot.ts";
import type { UsageReport } from "../../storage/usage/report.ts";
import { buildUsageReport } from "../../storage/usage/report.ts";
import type { UsageRecorder } from "../../storage/usage/usage.ts";
import { renderHomePage } from "../pages/home.ts";
import { PAGE_HEADERS } from "../pages/layout.ts";
import { renderPrivacyPage } from "../pages/privacy.ts";
import { renderUsagePage } from "../pages/usage.ts";
import { getHealth } from "./health.ts";
import { serializeToday } from "./today-json.ts";

export interface SiteDeps {
  readonly live: LiveWire;
  readonly usage: UsageRecorder;
  readonly now: () => number;
}

const READ_METHODS = ["GET", "OPTIONS"];
const CACHED = { "cache-control": `public, max-age=${limits.cache_seconds}` };
const HEADERS_OF_304 = [...RETAINED_304_HEADERS, "access-control-allow-origin", "access-control-expose-headers"];
const UNCACHED = { "cache-control": "no-store" };

/** Every route but the MCP endpoints: pages, JSON documents and discovery files. */
export function createSiteRoutes(settings: Settings, { live, usage, now }: SiteDeps): Hono {
  const site = new Hono({ strict: false });
  const anyOrigin = cors({ allowMethods: READ_METHODS, allowHeaders: ["if-none-match"], exposeHeaders: ["etag"] });
  const newContext = (): Context => createContext(live, createClock(now()));
  const readUsage = async (): Promise<UsageReport> => buildUsageReport(await usage.counts());

  site.use(async (c, next) => {
    await next();
    c.header("x-content-type-options", "nosniff");
  });

  site.get("/health", async (c) => c.json(await getHealth(live, now), 200, UNCACHED));
  site.on(READ_METHODS, "/api/today.json", anyOrigin, etag({ retainedHeaders: HEADERS_OF_304 }), async (c) => {
    const { text, tag } = await serializeToday(newContext());
    return c.body(text, 200, { ...CACHED, etag: tag, "content-type": "application/json; charset=utf-8" });
  });
  site.on(READ_METHODS, "/llms.txt", anyOrigin, async (c) =>
    c.text(await llmsTxtResource.read({}, newContext()), 200, CACHED),
  );
  site.on(READ_METHODS, "/usage.json", anyOrigin, async (c) => c.json(await readUsage(), 200, UNCACHED));
  site.on(READ_METHODS, `${endpoints.main}/server-card`, anyOrigin, (c) =>
    c.body(JSON.stringify(serverCard), 200, { ...CACHED, "content-type": "application/mcp-server-card+json" }),
  );
  site.on(READ_METHODS, "/.well-known/ai-catalog.json", anyOrigin, (c) => c.json(aiCatalog, 200, CACHED));

  const domainProofs = {
    "openai-apps-challenge": settings.openaiChallenge,
    "mcp-registry-auth": settings.registryAuth,
  };
  for (const [name, token] of Object.entries(domainProofs)) {
    if (token) site.get(`/.well-known/${name}`, (c) => c.text(token));
  }

  site.get("/", async (c) => {
    const base = settings.publicUrl ?? new URL(c.req.url).origin;
    return c.html(renderHomePage(await getHealth(live, now), base), 200, PAGE_HEADERS);
  });
  site.get("/usage", async (c) => c.html(renderUsagePage(await readUsage(), formatDate(now())), 200, PAGE_HEADERS));
  site.get("/privacy", (c) => c.html(renderPrivacyPage(), 200, PAGE_HEADERS));
  return site;
}
