import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect } from "vitest";
import { findChromium, launchChromium, NO_CHROMIUM } from "../../scripts/preview/chromium.ts";
import { type Preview, startPreview } from "../../scripts/preview/site.ts";

const PATIENCE = 20_000;
const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE, interval: 25 });

/** Lets a test stand between the server and the host, for answers that the real server would never give. */
async function intercept(page, rewrite) {
  await page.route("**/mcp", async (route) => {
    const call = route.request().postDataJSON();
    if (call?.method !== "tools/call") return route.continue();
    const reply = await (await route.fetch()).json();
    await route.fulfill({ json: { ...reply, result: (await rewrite(reply.result, call.params)) ?? reply.result } });
  });
}

function driverOf(page) {
  const view = page.frameLocator("iframe");
  const control = (name) => view.getByRole("button", { name, exact: true });
  const rows = view.locator(".stories > li > h2 > .row");
  return {
    page,
    view,
    rows,
    control,
    press: (name) => control(name).click(),
    text: () => view.locator("main").innerText(),
    headlines: () => rows.locator(".headline").allTextContents(),
    status: () => view.getByRole("status").textContent(),
    set: (name, value) => page.locator(`select[name=${name}]`).selectOption(value),
    sent: async (kind) => (await page.locator(`#log [data-kind=${kind}]`).allTextContents()).map((t) => JSON.parse(t)),
    violations: async () => {
      if (await view.locator("html").evaluate(() => !globalThis.axe)) await page.frames()[1].evaluate(`${AXE}; null`);
      const { violations } = await view.locator("html").evaluate(() => globalThis.axe.run({ iframes: false }));
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    },
  };
}

/** A suite that drives the view in Chromium through the preview host, on the real server. */
export function describeView(title, define, wire = () => "sample") {
  if (!findChromium() && process.env.REQUIRE_BROWSER !== "1") {
    process.stderr.write(`Skipped the browser tests of "${title}". ${NO_CHROMIUM}\n`);
    return describe.skip(title, () => define({}));
  }
  describe(title, () => {
    let browser: Browser;
    let page: Page;
    let preview: Preview;
    let faults = [];

    beforeAll(async () => {
      browser = await launchChromium();
      preview = await startPreview(await wire(), 0);
      // One tab for the suite: starting a tab costs more than most tests do.
      const permissions = ["clipboard-read", "clipboard-write"];
      page = await browser.newPage({ viewport: { width: 1400, height: 800 }, permissions, reducedMotion: "reduce" });
      page.setDefaultTimeout(PATIENCE);
      page.on("pageerror", (error) => faults.push(error.message));
      page.on("console", (line) => /Content.Security.Policy/i.test(line.text()) && faults.push(line.text()));
    });
    afterEach(async () => {
      await page.unrouteAll({ behavior: "ignoreErrors" });
      const seen = faults;
      faults = [];
      expect(seen, "uncaught errors and CSP violations").toEqual([]);
    });
    afterAll(async () => {
      await browser?.close();
      await preview?.close();
    });

    async function show(settings = {}, rewrite = undefined) {
      if (rewrite) await intercept(page, rewrite);
      const query = { ...settings, arguments: settings.arguments ? JSON.stringify(settings.arguments) : "" };
      await page.goto(`${preview.url}?${new URLSearchParams(query)}`);
      const driver = driverOf(page);
      await driver.view.locator(settings.outcome === "pending" ? ".loading" : ".stories, .message").waitFor();
      return driver;
    }

    /** What the server itself answers, to hold the view against. */
    async function call(name, input = {}) {
      const response = await fetch(new URL("mcp", preview.url), {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params: { name, arguments: input } }),
      });
      return (await response.json()).result.structuredContent;
    }

    define({ show, call });
  });
}

export const refusal = (text) => ({ isError: true, content: [{ type: "text", text }] });
