// Checks that the generated files are current, and that the handler files are those of the manifest's entries.

import { getFileStatus } from "../file-status.ts";
import { describeOrphan, getHandlerStatus } from "../handler-status.ts";
import { getHandlerPath, type Model } from "../model/model.ts";
import { type CheckResult, diffText } from "./report.ts";

const FIX = "Run: npm run generate";

/** Fails when a generated file is stale, missing or extra. */
export async function checkFiles(root: string, model: Model): Promise<CheckResult> {
  const { outdated, extra } = await getFileStatus(root, model);
  return {
    title: "The generated files match spec/.",
    failures: [
      ...outdated.map(({ path, expected, actual }) =>
        actual === undefined
          ? `${path} is missing. ${FIX}`
          : `${path} differs (- from spec/, + on disk). ${FIX}${diffText(expected, actual)}`,
      ),
      ...extra.map((path) => `${path} is extra: spec/ does not generate it. ${FIX}`),
    ],
    notes: [],
  };
}

/** Fails when a handler is missing, still a stub, or left over. */
export function checkHandlers(root: string, model: Model): CheckResult {
  const { missingHandlers, unfilledStubs, orphans } = getHandlerStatus(root, model);
  return {
    title: "Every entry of the manifest has a handler, and every handler an entry.",
    failures: [
      ...missingHandlers.map((entry) => `${getHandlerPath(entry)} is missing. ${FIX}`),
      ...unfilledStubs.map((path) => `${path} is an unfilled stub. Write the handler in place of its \`throw\`s.`),
      ...orphans.map((path) => describeOrphan(root, path)),
    ],
    notes: [],
  };
}
