import { handlerPath, orphanNote, survey } from "../checkout.ts";
import type { Model } from "../model/model.ts";
import { difference } from "./difference.ts";
import type { Outcome } from "./outcome.ts";

const MEND = "Run: npm run generate";

export function checkFiles(root: string, model: Model): Outcome {
  const { outdated, extra, unhandled, unfilled, orphans } = survey(root, model);
  return {
    claim: "The generated files are what spec/ gives, and every handler is written.",
    failures: [
      ...outdated.map(({ path, expected, actual }) =>
        actual === undefined
          ? `${path} is missing. ${MEND}`
          : `${path} differs (- from spec/, + on disk). ${MEND}${difference(expected, actual)}`,
      ),
      ...extra.map((path) => `${path} is extra: nothing in spec/ gives it. ${MEND}`),
      ...unhandled.map((entry) => `${handlerPath(entry)} is missing. ${MEND}`),
      ...unfilled.map((path) => `${path} is an unfilled stub. Write the handler in place of its \`throw\`s.`),
    ],
    notes: orphans.map(orphanNote),
  };
}
