import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { Refusal } from "../command.ts";
import type { Model } from "../model/model.ts";
import { readTextFile } from "../text-file.ts";
import { type Change, changesBetween } from "./changes.ts";
import { type Surface, surfaceOf } from "./surface.ts";

export const RECORD = "spec/released.json";

export interface Release {
  version: string;
  surface: Surface;
}

export function releaseOf(model: Model): Release {
  return { version: model.manifest.server.version, surface: surfaceOf(model) };
}

function parsed(text: string): Partial<Release> | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function readRecord(root: string): Release | undefined {
  if (!existsSync(join(root, RECORD))) return undefined;
  const { version, surface } = parsed(readTextFile(join(root, RECORD), RECORD).text) ?? {};
  if (
    !version ||
    !semver.valid(version) ||
    !surface ||
    !Object.values(surface).every((fact) => fact instanceof Object)
  ) {
    throw new Refusal(`${RECORD} is damaged. Run: git checkout -- ${RECORD}`);
  }
  return { version, surface };
}

/** One fact on each line, so that a change to the record reads as the list of what changed. */
export function writeRecord(root: string, { version, surface }: Release): void {
  const facts = Object.entries(surface).map(([name, fact]) => `    ${JSON.stringify(name)}: ${JSON.stringify(fact)}`);
  writeFileSync(join(root, RECORD), `{\n  "version": "${version}",\n  "surface": {\n${facts.join(",\n")}\n  }\n}\n`);
}

export function changeLines(changes: readonly Change[]): string {
  return changes.map(({ step, text }) => `\n    ${step}: ${text}`).join("");
}

/** Why `next` may not follow `last` (§13), or undefined when it may. */
export function versionFault(last: Release, next: Release): string | undefined {
  const changes = changesBetween(last.surface, next.surface);
  const step = changes.some((change) => change.step === "major") ? "major" : changes[0]?.step;
  const least = (step && semver.inc(last.version, step)) ?? last.version;
  if (semver.gte(next.version, least)) return undefined;
  const reason = step
    ? `The surface has changed since ${last.version} in a way that demands a ${step} step, and the version is ${next.version}.`
    : `The version ${next.version} is older than the released ${last.version}.`;
  const mend = `Set server.version to ${least} in spec/mcp.yaml, then run: npm run generate && npm run record`;
  return `${reason}${changeLines(changes)}\n  ${mend}`;
}
