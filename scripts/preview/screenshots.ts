// Rewrites docs/screenshots/ from the sample wire.

import { join } from "node:path";
import type { FrameLocator } from "playwright-core";
import { toolNames } from "../../generated/catalogue.ts";
import { launchChromium } from "./chromium.ts";
import { startPreview } from "./start-preview.ts";

const OUTPUT_DIR: string = join(import.meta.dirname, "../../docs/screenshots");

interface Screenshot {
  readonly name: string;
  readonly settings: Readonly<Record<string, string>>;
  readonly prepare?: (view: FrameLocator) => Promise<void>;
}

async function openCitation(view: FrameLocator): Promise<void> {
  await view.locator("button.row").first().click();
  await view.getByRole("button", { name: "Cite", exact: true }).click();
}

const SCREENSHOTS: readonly Screenshot[] = [
  { name: "top-events", settings: { tool: toolNames.getTopEvents } },
  { name: "consensus", settings: { tool: toolNames.getConsensus, theme: "dark" } },
  { name: "topic-coverage", settings: { tool: toolNames.getTopicCoverage } },
  { name: "timeline", settings: { tool: toolNames.getTimeline } },
  { name: "trending", settings: { tool: toolNames.getTrending, arguments: '{"since":"3d"}', theme: "dark" } },
  { name: "draft-check", settings: { tool: toolNames.verifyText } },
  { name: "citation", settings: { tool: toolNames.getTopEvents }, prepare: openCitation },
];

const preview = await startPreview("sample", 0);
const browser = await launchChromium();
try {
  for (const { name, settings, prepare } of SCREENSHOTS) {
    const page = await browser.newPage({ viewport: { width: 1200, height: 700 }, deviceScaleFactor: 2 });
    await page.goto(`${preview.url}?${new URLSearchParams(settings)}`);
    const view = page.frameLocator("iframe");
    await view.locator(".stories").waitFor();
    await prepare?.(view);
    await page.mouse.move(0, 0);
    const height = await view.locator("main").evaluate((main) => Math.ceil(main.getBoundingClientRect().height));
    await page.waitForFunction((expected) => document.querySelector("iframe")?.offsetHeight === expected, height);
    await page.locator("#view-container").screenshot({ path: join(OUTPUT_DIR, `${name}.png`) });
    console.log(`docs/screenshots/${name}.png`);
    await page.close();
  }
} finally {
  await browser.close();
  await preview.close();
}
