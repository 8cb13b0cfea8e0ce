import { Hono, type MiddlewareHandler } from "hono";
import { endpoints, limits } from "../../../generated/catalogue.ts";
import { aiCatalog, serverCard } from "../../../generated/discovery.ts";
import { type Context, createContext } from "../../handlers/context.ts";
import { NoWireError } from "../../handlers/errors.ts";
import { llmsTxtResource } from "../../handlers/resources/llms-txt.ts";
import { createClock } from "../../lib/dates/clock.ts";
import { formatDate } from "../../lib/dates/dates.ts";
import type { LiveWire } from "../../storage/snapshot.ts";
import { buildUsageReport } from "../../storage/usage/report.ts";
import type { UsageRecorder } from "../../storage/usage/usage.ts";
import { createErrorResponse } from "../error-response.ts";
import { renderHomePage } from "../pages/home.ts";
import { PAGE_HEADERS } from "../pages/layout.ts";
import { renderPrivacyPage } from "../pages/privacy.ts";
import { renderUsagePage } from "../pages/usage.ts";
import { getHealth } from "./health.ts";
import { todayJson } from "./today-json.ts";

export interface SiteOptions {
  readonly live: LiveWire;
  readonly usage: UsageRecorder;
  readonly now: () => number;
  readonly publicUrl: string | undefined;
  /** The directories' domain proofs, by their name under /.well-known/. */
  readonly proofs: Readonly<Record<string, string | undefined>>;
}

const READS = ["GET", "OPTIONS"];
const CACHED = { "cache-control": `public, max-age=${limits.cache_seconds}` };
const UNCACHED = { "cache-control": "no-store" };

/** These documents are for anyone's page to read. */
const publicDocument: MiddlewareHandler = async (c, next) => {
  if (c.req.method === "OPTIONS") c.res = c.body(null, 204, { "access-control-allow-headers": "if-none-match" });
  else await next();
  c.header("access-control-allow-origin", "*");
  c.header("access-control-expose-headers", "etag");
};

/** Every route but the MCP endpoints. */
export function createSite({ live, usage, now, publicUrl, proofs }: SiteOptions): Hono {
  const site = new Hono({ strict: false });
  const context = (): Context => createContext(live, createClock(now()));
  const baseOf = (url: string): string => publicUrl ?? new URL(url).origin;

  site.use(async (c, next) => {
    await next();
    c.header("x-content-type-options", "nosniff");
  });
  site.get("/health", async (c) => c.json(await getHealth(live, now), 200, UNCACHED));
  site.on(READS, "/api/today.json", publicDocument, (c) => todayJson(c.req.raw, context()));
  site.on(READS, "/llms.txt", publicDocument, async (c) =>
    c.text(await llmsTxtResource.read({}, context()), 200, CACHED),
  );
  site.on(READS, "/usage.json", publicDocument, async (c) =>
    c.json(buildUsageReport(await usage.counts()), 200, UNCACHED),
  );
  site.on(READS, `${endpoints.main}/server-card`, publicDocument, (c) =>
    c.body(JSON.stringify(serverCard), 200, { ...CACHED, "content-type": "application/mcp-server-card+json" }),
  );
  site.on(READS, "/.well-known/ai-catalog.json", publicDocument, (c) => c.json(aiCatalog, 200, CACHED));
  for (const [name, token] of Object.entries(proofs)) if (token) site.get(`/.well-known/${name}`, (c) => c.text(token));

  site.get("/", async (c) => c.html(renderHomePage(await getHealth(live, now), baseOf(c.req.url)), 200, PAGE_HEADERS));
  site.get("/usage", async (c) =>
    c.html(renderUsagePage(buildUsageReport(await usage.counts()), formatDate(now())), 200, PAGE_HEADERS),
  );
  site.get("/privacy", (c) => c.html(renderPrivacyPage(), 200, PAGE_HEADERS));

  site.notFound(() =>
    createErrorResponse(404, `Not found. The MCP endpoint is ${endpoints.main}, and it needs no sign-in.`),
  );
  site.onError((error) => {
    if (error instanceof NoWireError)
      return createErrorResponse(503, error.message, { headers: { "retry-after": "30" } });
    throw error;
  });
  return site;
}
