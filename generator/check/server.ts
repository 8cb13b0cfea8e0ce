// Checks a running server against the manifest, through a real MCP client.

import type { Model } from "../model/model.ts";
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

/** Starts the server in this process, on the sample wire, and checks it. */
export async function checkLocalServer(model: Model): Promise<CheckResult> {
  const title = `The server ${TITLE_SUFFIX}`;
  const fix = "Fix the handler, or fix the manifest and run: npm run generate";
  try {
    // Imported dynamically, because src/ does not load while a generated file or a handler is missing.
    const { createApp } = await import("../../src/index.ts");
    const app = createApp({ wire: "sample", rateLimit: 0 });
    const { failures, notes } = await checkEndpoints(model, {
      base: "http://localhost",
      fetch: (request) => app.fetch(request),
    });
    await app.close();
    return { title, failures: appendFix(failures, fix), notes };
  } catch (error) {
    return { title, failures: [`It does not start: ${describeError(error)}`, fix], notes: [] };
  }
}
