// Checks a running server against the manifest, through a real MCP client.

import type { createApp } from "../../src/index.ts";
import type { Model } from "../model/model.ts";
import { type Registry, watchArguments } from "./argument-use.ts";
import { connect, createRemoteTarget, describeError, type Target } from "./client.ts";
import { checkExamples } from "./examples.ts";
import { checkLists, fetchLists } from "./lists.ts";
import type { CheckResult } from "./report.ts";

const TITLE_SUFFIX = "lists what the manifest declares, and its example results match their schemas.";

/** Checks the lists and examples of every endpoint. */
export async function checkEndpoints(model: Model, target: Target): Promise<Pick<CheckResult, "failures" | "notes">> {
  const failures: string[] = [];
  const notes: string[] = [];
  // Shared between endpoints, because only the main one lists resources and all examples need live story ids.
  const listedUris: string[] = [];
  for (const { path } of model.manifest.endpoints) {
    try {
      const client = await connect(target, path);
      const lists = await fetchLists(client);
      listedUris.push(...lists.resources.map(({ uri }) => uri));
      const examples = await checkExamples(client, model, path, listedUris);
      failures.push(
        ...[...checkLists(model, path, lists), ...examples.failures].map((failure) => `${path}: ${failure}`),
      );
      notes.push(...examples.notes);
      await client.close();
    } catch (error) {
      failures.push(`${target.base}${path} cannot be checked: ${describeError(error)}`);
    }
  }
  return { failures, notes };
}

function appendFix(failures: string[], fix: string): string[] {
  return failures.length > 0 ? [...failures, fix] : [];
}

/** Checks the server at `url`, over HTTP. */
export async function checkDeployedServer(model: Model, url: string): Promise<CheckResult> {
  const target = createRemoteTarget(url, model.manifest);
  const { failures, notes } = await checkEndpoints(model, target);
  const fix = "If the URL is right, the server was built from another manifest or has a bug. Run: npm run deploy";
  return { title: `The server at ${target.base} ${TITLE_SUFFIX}`, failures: appendFix(failures, fix), notes };
}

/** The modules of src/ that the local check runs. */
export interface ServerModules {
  createApp: typeof createApp;
  registry: Registry;
}

/** Imported late, because src/ does not load while a generated file or a handler is missing. */
async function importServer(): Promise<ServerModules> {
  return { ...(await import("../../src/index.ts")), ...(await import("../../src/mcp/methods/registry.ts")) };
}

/** Starts the server in this process, on the sample wire, and checks it. */
export async function checkLocalServer(model: Model, load = importServer): Promise<CheckResult> {
  const title = `The server ${TITLE_SUFFIX}`;
  const fix = "Fix the handler, or fix the manifest and run: npm run generate";
  try {
    const { createApp, registry } = await load();
    const causes = new Set<string>();
    const app = createApp({
      wire: "sample",
      rateLimit: 0,
      log: (level, event, fields) => {
        if (level === "error") causes.add(`The server logged ${event}: ${describeLogFields(fields)}`);
      },
    });
    const watch = watchArguments(model, registry);
    const { failures, notes } = await checkEndpoints(model, {
      base: "http://localhost",
      fetch: (request) => app.fetch(request),
    });
    // A handler that failed may have stopped before it read its arguments.
    const unread = watch
      .stop()
      .filter((text) => !failures.some((failure) => failure.includes(`(${text.split(" ")[0]})`)));
    await app.close();
    return { title, failures: [...appendFix([...failures, ...causes], fix), ...unread], notes };
  } catch (error) {
    return { title, failures: [`It does not start: ${describeError(error)}`, fix], notes: [] };
  }
}

/** An error's message, and the first frame of its stack. */
function describeLogFields(fields: object = {}): string {
  return Object.values(fields)
    .join(" ")
    .split(/\n +at /, 2)
    .join(" at ")
    .replace(/\s+/g, " ")
    .slice(0, 400);
}
