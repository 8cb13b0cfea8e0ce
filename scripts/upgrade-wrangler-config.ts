// Run by `npm run deploy`: brings a wrangler.jsonc that an operator kept from release 1.1 up to date, in place.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { applyEdits, type JSONPath, modify, type ParseError, parse } from "jsonc-parser";
import { WORKER_CONFIG } from "./support/workerd.ts";

interface Environment {
  readonly main?: string;
  readonly kv_namespaces?: readonly { readonly binding: string }[];
  readonly d1_databases?: readonly { readonly binding: string }[];
  readonly env?: Readonly<Record<string, Environment>>;
}

const OLD_ENTRY = /^(\.\/)?src\/worker\/index\.ts$/;
const ENTRY = "src/runtime/cloudflare/index.ts";

/** Changes only what 1.2 cannot run without, and keeps comments. Text that does not parse is left to wrangler. */
export function upgradeConfig(original: string): { text: string; changes: string[] } {
  const bom = original.startsWith("\ufeff") ? "\ufeff" : "";
  let text = original.slice(bom.length);
  const errors: ParseError[] = [];
  const config: Environment | undefined = parse(text, errors, { allowTrailingComma: true });
  if (!config || errors.length > 0) return { text: original, changes: [] };

  const changes: string[] = [];
  const set = (path: JSONPath, value: unknown): void => {
    text = applyEdits(text, modify(text, path, value, { formattingOptions: { insertSpaces: true, tabSize: 2 } }));
    changes.push(`set ${path.join(".")} to ${JSON.stringify(value)}`);
  };
  // An environment inherits no bindings.
  const environments = Object.entries(config.env ?? {}).map(
    ([name, environment]) => [["env", name], environment] as const,
  );
  for (const [path, { main = "", kv_namespaces = [], d1_databases = [] }] of [[[], config] as const, ...environments]) {
    if (OLD_ENTRY.test(main)) set([...path, "main"], ENTRY);
    const hasArchive = kv_namespaces.some(({ binding }) => binding === "WIRE");
    const hasIndex = d1_databases.some(({ binding }) => binding === "INDEX");
    if (hasArchive && !hasIndex) set([...path, "d1_databases"], [...d1_databases, { binding: "INDEX" }]);
  }
  return { text: bom + text, changes };
}

if (import.meta.main && existsSync(WORKER_CONFIG)) {
  const { text, changes } = upgradeConfig(readFileSync(WORKER_CONFIG, "utf8"));
  if (changes.length > 0) writeFileSync(WORKER_CONFIG, text);
  for (const change of changes) console.log(`Updated wrangler.jsonc for this release: ${change}.`);
}
