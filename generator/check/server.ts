import type { Model } from "../model/model.ts";
import { checkAnswers } from "./answers.ts";
import { causeOf, connect, deployedTarget, type Target } from "./connection.ts";
import { listFailures, readLists } from "./lists.ts";
import type { Outcome } from "./outcome.ts";

const CLAIM = "lists the manifest, and answers its examples on schema.";

export async function askServer(model: Model, target: Target): Promise<Pick<Outcome, "failures" | "notes">> {
  const failures: string[] = [];
  const notes: string[] = [];
  // The first endpoint's resources give the live story ids that the others' examples need too.
  const addresses: string[] = [];
  for (const { path } of model.manifest.endpoints) {
    try {
      const client = await connect(target, path);
      const lists = await readLists(client);
      addresses.push(...lists.resources.map(({ uri }) => uri));
      const answers = await checkAnswers(client, model, path, addresses);
      failures.push(
        ...[...listFailures(model, path, lists), ...answers.failures].map((failure) => `${path}: ${failure}`),
      );
      notes.push(...answers.notes);
      await client.close();
    } catch (error) {
      failures.push(`${target.base}${path} cannot be asked: ${causeOf(error)}`);
    }
  }
  return { failures, notes };
}

function withMend(failures: string[], mend: string): string[] {
  return failures.length > 0 ? [...failures, mend] : [];
}

export async function checkDeployedServer(model: Model, url: string): Promise<Outcome> {
  const target = deployedTarget(url, model.manifest);
  const { failures, notes } = await askServer(model, target);
  const mend =
    "If the address is right, the server was built from another manifest or has a fault. Run: npm run deploy";
  return { claim: `The server at ${target.base} ${CLAIM}`, failures: withMend(failures, mend), notes };
}

export async function checkLocalServer(model: Model): Promise<Outcome> {
  const claim = `The server ${CLAIM}`;
  const mend = "Mend the handler, or the manifest and then run: npm run generate";
  try {
    // Imported late, because src/ does not load while a generated file or a handler is missing.
    const { createApp } = await import("../../src/index.ts");
    const app = createApp({ wire: "sample", rateLimit: 0 });
    const { failures, notes } = await askServer(model, {
      base: "http://localhost",
      fetch: (request) => app.fetch(request),
    });
    await app.close();
    return { claim, failures: withMend(failures, mend), notes };
  } catch (error) {
    return { claim, failures: [`It does not start: ${causeOf(error)}`, mend], notes: [] };
  }
}
