// Checks the manifest's API surface and version against the release record.

import { diffSurfaces } from "../release/diff-surfaces.ts";
import { findVersionError, formatChanges, RECORD_PATH, type Release } from "../release/release-record.ts";
import type { CheckResult } from "./report.ts";

/**
 * A stale record fails too. Otherwise, after a bump from 1.1.0 to 2.0.0, every later change would be compared with
 * 1.1.0 and pass.
 */
function findFailure(previous: Release | undefined, next: Release): string | undefined {
  if (!previous) return `${RECORD_PATH} is missing. Restore it from git or, for a first release, run: npm run record`;
  const changes = diffSurfaces(previous.surface, next.surface);
  if (changes.length === 0 && previous.version === next.version) return undefined;
  const staleRecord = `The bump to ${next.version} is right, but ${RECORD_PATH} still holds ${previous.version}. Run: npm run record`;
  return findVersionError(previous, next) ?? staleRecord + formatChanges(changes);
}

/** Fails unless the manifest's API surface and version are those of the release record. */
export function checkVersion(previous: Release | undefined, next: Release): CheckResult {
  const failure = findFailure(previous, next);
  return {
    title: `The API surface is the one recorded for ${next.version}.`,
    failures: failure ? [failure] : [],
    notes: [],
  };
}
