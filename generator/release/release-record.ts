// Reads and writes spec/released.json, the API surface of the last release, and applies the semver rule to it.

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { UserError } from "../command.ts";
import type { Model } from "../model/model.ts";
import { readTextFile } from "../text-file.ts";
import { type Change, diffSurfaces } from "./diff-surfaces.ts";
import { buildSurface, type Surface } from "./surface.ts";

export const RECORD_PATH = "spec/released.json";

export interface Release {
  version: string;
  surface: Surface;
}

export function buildRelease(model: Model): Release {
  return { version: model.manifest.server.version, surface: buildSurface(model) };
}

function tryParseJson(text: string): Partial<Release> | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Returns undefined when there is no record yet. */
export function readRecord(root: string): Release | undefined {
  if (!existsSync(join(root, RECORD_PATH))) return undefined;
  const { version, surface } = tryParseJson(readTextFile(join(root, RECORD_PATH), RECORD_PATH).text) ?? {};
  if (
    !version ||
    !semver.valid(version) ||
    !surface ||
    !Object.values(surface).every((item) => item instanceof Object)
  ) {
    throw new UserError(`${RECORD_PATH} is corrupt. Run: git checkout -- ${RECORD_PATH}`);
  }
  return { version, surface };
}

/** Writes one item on each line, so that the file's diff reads as a list of API changes. */
export function writeRecord(root: string, { version, surface }: Release): void {
  const lines = Object.entries(surface).map(([name, item]) => `    ${JSON.stringify(name)}: ${JSON.stringify(item)}`);
  writeFileSync(
    join(root, RECORD_PATH),
    `{\n  "version": "${version}",\n  "surface": {\n${lines.join(",\n")}\n  }\n}\n`,
  );
}

/** One indented line for each change, to follow a message. */
export function formatChanges(changes: readonly Change[]): string {
  return changes.map(({ bump, text }) => `\n    ${bump}: ${text}`).join("");
}

/** Why the version of `next` is too low to follow `previous` (§13), or undefined when it is high enough. */
export function findVersionError(previous: Release, next: Release): string | undefined {
  const changes = diffSurfaces(previous.surface, next.surface);
  const bump = changes.some((change) => change.bump === "major") ? "major" : changes[0]?.bump;
  const minimum = (bump && semver.inc(previous.version, bump)) ?? previous.version;
  if (semver.gte(next.version, minimum)) return undefined;
  const reason = bump
    ? `The API changes since ${previous.version} require a ${bump} version bump, and the version is ${next.version}.`
    : `The version ${next.version} is older than the released ${previous.version}.`;
  const fix = `Set server.version to ${minimum} in spec/mcp.yaml, then run: npm run generate && npm run record`;
  return `${reason}${formatChanges(changes)}\n  ${fix}`;
}
