// Emits generated/spec-types/: the TypeScript types of the files in spec/, from their JSON Schemas.
// The generator reads spec/ through these types. It imports them with `import type`, so it runs without them too.

import { compile, type JSONSchema } from "json-schema-to-typescript";
import { readSpecSchema, type SpecName } from "../../load/validate.ts";
import { type FileContents, printGeneratedNotice } from "./typescript.ts";

const MODULE_NAMES: Record<SpecName, string> = { mcp: "manifest", roster: "roster", vocabulary: "vocabulary" };

/** An export, with its doc comment. Biome keeps a blank line before one, but does not add it. */
const DECLARATION_START = /^(\/\*\*\n( \*.*\n)+)?export /gm;

/** Rewrites the two forms of schema that json-schema-to-typescript would wrongly type as an object. */
function rewriteForTypes(_key: string, value: JSONSchema | null): unknown {
  // Validation uses `if`, because ajv then reports the errors of one branch only.
  if (value?.if && value.then && value.else) {
    return { description: value.description, anyOf: [value.then, value.else] };
  }
  const acceptsAnyValue = typeof value?.description === "string" && Object.keys(value).length === 1;
  return acceptsAnyValue ? { ...value, tsType: "unknown" } : value;
}

/** A schema's `title`, or else its key in `definitions`, becomes the name of its type. */
export async function emitSpecTypes(root: string): Promise<FileContents> {
  const files: FileContents = {};
  for (const [name, moduleName] of Object.entries(MODULE_NAMES) as [SpecName, string][]) {
    const schema = JSON.parse(JSON.stringify(readSpecSchema(root, name)), rewriteForTypes);
    const bannerComment = printGeneratedNotice(`spec/${name}.schema.json`);
    const source = await compile(schema, moduleName, { bannerComment, format: false });
    files[`generated/spec-types/${moduleName}.ts`] = source.replace(DECLARATION_START, "\n$&");
  }
  return files;
}
