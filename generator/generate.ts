import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parse } from "yaml";
import { PROJECT_ROOT } from "./command.ts";
import { emitAll } from "./emit/all.ts";
import { formatted } from "./emit/format.ts";
import { buildModel } from "./model/model.ts";

const read = (name: string) => parse(readFileSync(join(PROJECT_ROOT, `spec/${name}.yaml`), "utf8"));
const model = buildModel({ manifest: read("mcp"), roster: read("roster"), vocabulary: {} });
for (const [path, text] of Object.entries(await formatted(emitAll(model)))) {
  mkdirSync(dirname(join(PROJECT_ROOT, path)), { recursive: true });
  writeFileSync(join(PROJECT_ROOT, path), text);
}
