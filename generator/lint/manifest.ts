import type { Finding } from "../load/finding.ts";
import { lintInputs } from "./inputs.ts";
import { lintNames } from "./names.ts";
import { lintReferences, type ManifestFile } from "./references.ts";
import { lintSchemas } from "./schemas.ts";
import { lintTexts } from "./texts.ts";
import { lintTools } from "./tools.ts";

export function* lintManifest(file: ManifestFile): Iterable<Finding> {
  for (const lint of [lintNames, lintReferences, lintSchemas, lintInputs, lintTools, lintTexts]) yield* lint(file);
}
