import { changesBetween } from "../release/changes.ts";
import { changeLines, RECORD, type Release, versionFault } from "../release/release.ts";
import type { Outcome } from "./outcome.ts";

/**
 * A record that is behind fails too. Otherwise, after one step from 1.1.0 to 2.0.0, every later change would be measured
 * against 1.1.0 and pass.
 */
function failure(last: Release | undefined, next: Release): string | undefined {
  if (!last) return `${RECORD} is missing. Restore it from git or, for a first release, run: npm run record`;
  const changes = changesBetween(last.surface, next.surface);
  if (changes.length === 0 && last.version === next.version) return undefined;
  const behind = `The step to ${next.version} is right, but ${RECORD} still holds ${last.version}. Run: npm run record`;
  return versionFault(last, next) ?? behind + changeLines(changes);
}

export function checkVersion(last: Release | undefined, next: Release): Outcome {
  const found = failure(last, next);
  return { claim: `The surface is the one recorded for ${next.version}.`, failures: found ? [found] : [], notes: [] };
}
