// Finds and launches the machine's Chromium, for the view's tests and screenshots.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const EXECUTABLE_NAMES: readonly string[] = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

export const NO_CHROMIUM_MESSAGE = `No browser found: put one of ${EXECUTABLE_NAMES.join(", ")} on PATH, or set CHROMIUM to its path.`;

/** Returns the browser that `CHROMIUM` names, or else the first one on `PATH`. */
export function findChromium(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = EXECUTABLE_NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return (env.CHROMIUM ? [env.CHROMIUM] : onPath).find((path) => existsSync(path));
}

/** Launches a headless browser that can reach only 127.0.0.1. */
export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(NO_CHROMIUM_MESSAGE);
  return chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      // A process for each sandboxed frame would take most of the tests' time.
      "--disable-site-isolation-trials",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}
