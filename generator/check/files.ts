import { formatOrphanWarning, getFileStatus, getHandlerPath } from "../file-status.ts";
import type { Model } from "../model/model.ts";
import type { CheckResult } from "./report.ts";
import { diffText } from "./report.ts";

const FIX = "Run: npm run generate";

/** Fails when a generated file is stale, missing or extra, or a handler is missing or still a stub. */
export async function checkFiles(root: string, model: Model): Promise<CheckResult> {
  const { outdated, extra, missingHandlers, unfilledStubs, orphans } = await getFileStatus(root, model);
  return {
    title: "The generated files match spec/, and every handler is implemented.",
    failures: [
      ...outdated.map(({ path, expected, actual }) =>
        actual === undefined
          ? `${path} is missing. ${FIX}`
          : `${path} differs (- from spec/, + on disk). ${FIX}${diffText(expected, actual)}`,
      ),
      ...extra.map((path) => `${path} is extra: spec/ does not generate it. ${FIX}`),
      ...missingHandlers.map((entry) => `${getHandlerPath(entry)} is missing. ${FIX}`),
      ...unfilledStubs.map((path) => `${path} is an unfilled stub. Write the handler in place of its \`throw\`s.`),
    ],
    notes: orphans.map(formatOrphanWarning),
  };
}
