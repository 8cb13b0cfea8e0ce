// The `test` function of the view's tests, which drive Chromium through the preview host on the real server.
// The browser, its tab and the servers are worker-scoped, and vitest.config.ts reuses each worker across files.

import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as baseTest, expect } from "vitest";
import { findChromium, launchChromium, NO_CHROMIUM_MESSAGE } from "../../scripts/preview/chromium.ts";
import { startPreview } from "../../scripts/preview/start-preview.ts";

const TIMEOUT_MS = 20_000;
const AXE_SOURCE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** What the preview serves for the setting `wire: "stale"`. */
export const STALE_WIRE = {
  wire_date: "2020-03-02",
  generated_at: "2020-03-02T23:45:00Z",
  stories: [
    {
      headline: "Example Labs raises $40 million for its chatbot",
      category: "funding",
      original_publisher: "Reuters",
      original_url: "https://example.com/raise",
      published_at: "2020-03-02T23:30:00Z",
    },
  ],
};

export const poll = (read) => expect.poll(read, { timeout: TIMEOUT_MS, interval: 25 });

export const errorResult = (text) => ({ isError: true, content: [{ type: "text", text }] });

/** Passes each tool result through `rewrite`, to test results that the real server never returns. */
async function interceptToolResults(page, rewrite) {
  await page.route("**/mcp", async (route) => {
    const call = route.request().postDataJSON();
    if (call?.method !== "tools/call") return route.continue();
    const reply = await (await route.fetch()).json();
    await route.fulfill({ json: { ...reply, result: (await rewrite(reply.result, call.params)) ?? reply.result } });
  });
}

/** Runs in the host page: fills in its form, so that it mounts a new view. This takes half the time of a page load. */
function remountView(settings) {
  document.querySelector("iframe")?.remove();
  document.querySelector("#log").replaceChildren();
  const form = document.querySelector("form");
  for (const field of form.elements) {
    const value = settings[field.name] ?? field.options?.[0].value ?? "";
    if (field.options && ![...field.options].some((option) => option.value === value)) field.add(new Option(value));
    field.value = value;
  }
  form.elements.tool.dispatchEvent(new Event("change", { bubbles: true }));
}

/** Runs `mount`, waits for the new view to render, and returns the page object that tests drive it through. */
async function waitForView(page, { outcome }, mount) {
  // A Frame, because a FrameLocator looks the iframe up again on every call, which is slow with so large a `srcdoc`.
  const [view] = await Promise.all([page.waitForEvent("frameattached"), mount()]);
  await view.locator(outcome === "pending" ? ".loading" : ".stories, .empty-state").waitFor();
  const button = (name) => view.getByRole("button", { name, exact: true });
  const rows = view.locator(".stories > li > h2 > .row");
  return {
    page,
    view,
    rows,
    button,
    click: (name) => button(name).click(),
    text: () => view.locator("main").innerText(),
    headlines: () => rows.locator(".headline").allTextContents(),
    citation: () => view.locator(".citation").textContent(),
    status: () => view.getByRole("status").textContent(),
    changeSetting: (name, value) => page.locator(`select[name=${name}]`).selectOption(value),
    sentToHost: async (kind) =>
      (await page.locator(`#log [data-kind=${kind}]`).allTextContents()).map((json) => JSON.parse(json)),
    axeViolations: async () => {
      if (await view.evaluate(() => !globalThis.axe)) await view.evaluate(`${AXE_SOURCE}; null`);
      return view.evaluate(async () => {
        const { violations } = await globalThis.axe.run({ iframes: false, resultTypes: ["violations"] });
        return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
      });
    },
  };
}

function createPreviewDriver(page, urls) {
  /** Calls the sample wire's server directly, for the values that the view should show. */
  async function callTool(name, input = {}) {
    const response = await fetch(new URL("mcp", urls.sample), {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params: { name, arguments: input } }),
    });
    return (await response.json()).result.structuredContent;
  }

  /** Loads the preview's page with these query parameters. */
  function navigate(query, wire = "sample") {
    return waitForView(page, query, () => page.goto(`${urls[wire]}?${new URLSearchParams(query)}`));
  }

  /** Mounts a new view with the preview's settings (see docs/view.md), on the "sample" or the "stale" wire. */
  async function show({ wire = "sample", ...settings } = {}, rewrite = undefined) {
    if (rewrite) await interceptToolResults(page, rewrite);
    const query = { ...settings, arguments: settings.arguments ? JSON.stringify(settings.arguments) : "" };
    if (!page.url().startsWith(urls[wire])) return navigate(query, wire);
    return waitForView(page, query, () => page.evaluate(remountView, query));
  }

  /** Shows the sample's top events, and opens the first one's story. */
  async function openStory(settings = {}, rewrite = undefined) {
    const [{ lead_story }] = (await callTool("get_top_events")).events;
    const pageObject = await show(settings, rewrite);
    await pageObject.rows.first().click();
    return { ...pageObject, story: lead_story };
  }

  return { callTool, navigate, show, openStory };
}

async function startPreviews() {
  const folder = mkdtempSync(join(tmpdir(), "chatbotnews-view-"));
  const staleFile = join(folder, "wire.json");
  writeFileSync(staleFile, JSON.stringify(STALE_WIRE));
  const [sample, stale] = await Promise.all([startPreview("sample", 0), startPreview(staleFile, 0)]);
  return {
    urls: { sample: sample.url, stale: stale.url },
    close: () => Promise.all([sample.close(), stale.close(), rm(folder, { recursive: true })]),
  };
}

const browserTest = baseTest
  // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's dependencies from this pattern.
  .extend("shared", { scope: "worker" }, async ({}, { onCleanup }) => {
    const browser = await launchChromium();
    const previews = await startPreviews();
    onCleanup(() => Promise.all([browser.close(), previews.close()]));
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await browser.newPage({
      viewport: { width: 1400, height: 800 },
      permissions,
      reducedMotion: "reduce",
    });
    page.setDefaultTimeout(TIMEOUT_MS);
    return { page, urls: previews.urls };
  })
  .extend("preview", ({ shared }, { onCleanup }) => {
    const { page, urls } = shared;
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (line) => /Content.Security.Policy/i.test(line.text()) && errors.push(line.text()));
    onCleanup(async () => {
      await page.unrouteAll({ behavior: "ignoreErrors" });
      page.removeAllListeners("pageerror").removeAllListeners("console");
      expect(errors, "uncaught errors and CSP violations").toEqual([]);
    });
    return createPreviewDriver(page, urls);
  });

const skip = !findChromium() && process.env.REQUIRE_BROWSER !== "1";
if (skip) process.stderr.write(`Skipped the view's browser tests. ${NO_CHROMIUM_MESSAGE}\n`);

export const test = browserTest.skipIf(skip);
