// Lints that an argument's schema allows the values that its description offers. A client such as LangChain validates
// a call against the listed schema, and never sends one that fails.

import type { Diagnostic } from "../load/diagnostic.ts";
import { getValidEntries } from "../load/validate.ts";
import { findSchemaViolation, getProperties, type Schema, toListedArgument } from "../model/json-schema.ts";
import { type ManifestFile, tryResolve } from "./references.ts";
import { canCompile } from "./schemas.ts";

const QUOTED = /"([^"]+)"|`([^`]+)`|“([^”]+)”|(?<!\w)'([^']+)'(?!\w)/g;
/** The rest of a clause. A full stop inside a word, as in 2.5, does not end it. */
const CLAUSE = String.raw`(?:[^.;:()]|[.:](?=\S))+`;
const LISTS = [
  new RegExp(
    String.raw`\b(?:such as|for example|e\.g\.|one of|either|defaults to|accepts|takes)[:,]? (${CLAUSE})`,
    "gi",
  ),
  new RegExp(`(${CLAUSE}?) (?:also works?|(?:is|are) (?:also )?(?:accepted|allowed))`, "gi"),
  new RegExp(`: (${CLAUSE} or ${CLAUSE})`, "g"),
];

/** Whatever is quoted, and the single words of a list such as "for example 24h or 7d". */
function findOfferedValues(description: string): string[] {
  const quoted = [...description.matchAll(QUOTED)].map((match) => match.slice(1).find(Boolean) ?? "");
  const listed = LISTS.flatMap((pattern) => [...description.matchAll(pattern)])
    .flatMap(([, list = ""]) => list.split(/,? (?:or|and) |, /))
    .map((item) => item.trim())
    .filter((item) => /^[\w+-][\w+.:/-]*$/.test(item) && !/^(etc|YYYY.*)$/.test(item));
  return [...new Set([...quoted, ...listed])];
}

/** Text in the description of a number or a boolean explains it, and is no value of it. */
function findViolation(schema: Schema, offered: string): string | undefined {
  if (schema.type === "string") return findSchemaViolation(schema, offered);
  const isNumber = schema.type !== "boolean" && /^[+-]?\d+(\.\d+)?$/.test(offered);
  return isNumber ? findSchemaViolation(schema, Number(offered)) : undefined;
}

export function* lintOfferedValues(file: ManifestFile): Iterable<Diagnostic> {
  const tools = [...getValidEntries(file, "tools")];
  for (const [tool, path] of tools) {
    const input = tryResolve(file, tool.input);
    if (!input || !canCompile(input)) continue;
    const fields = { ...input.properties, ...tryResolve(file, tool.output)?.properties };
    const names = [...Object.keys(fields), ...tools.map(([{ name }]) => name)];
    for (const [name, argument] of getProperties(input)) {
      const listed = toListedArgument(argument);
      for (const offered of findOfferedValues(argument.description ?? "").filter((word) => !names.includes(word))) {
        const violation = findViolation(listed.items ?? listed, offered);
        if (!violation) continue;
        yield {
          path: [...path, "input", "properties", name, "description"],
          message: `The description of "${name}" offers ${JSON.stringify(offered)}, which a client that validates would refuse: ${violation}. Change the description or the schema.`,
        };
      }
    }
  }
}
