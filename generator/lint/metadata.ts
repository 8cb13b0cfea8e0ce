// Lints the manifest's metadata: the server's URLs, and the length of descriptions and instructions.

import type { Diagnostic, Path } from "../load/diagnostic.ts";
import { getValidEntries } from "../load/validate.ts";
import { buildToolDescription } from "../model/mcp-definitions.ts";
import { type ManifestFile, walkManifestSchemas } from "./references.ts";

const MAX_TEXT_BYTES = 2048;

function* lintLength(text: string | undefined, path: Path, qualifier = ""): Iterable<Diagnostic> {
  const bytes = Buffer.byteLength(text ?? "");
  if (bytes > MAX_TEXT_BYTES) {
    const message = `This is ${bytes} bytes${qualifier}, and clients truncate text at 2 KB. Shorten it by ${bytes - MAX_TEXT_BYTES}.`;
    yield { path, message };
  }
}

function* lintServer(file: ManifestFile): Iterable<Diagnostic> {
  if (!file.isValid("server")) return;
  const { server } = file.data;
  for (const key of ["description", "instructions"] as const) yield* lintLength(server[key], ["server", key]);
  for (const key of ["site", "guide", "upstream", "url", "provenance_anchor"] as const) {
    if (!URL.canParse(server[key]))
      yield { path: ["server", key], message: "This is not a valid URL. Write an absolute one." };
  }
  const path = file.isValid("endpoints") ? file.data.endpoints[0].path : "";
  if (!server.url.endsWith(path)) {
    yield { path: ["server", "url"], message: `This is the first endpoint's public URL. End it with ${path}.` };
  }
}

export function* lintMetadata(file: ManifestFile): Iterable<Diagnostic> {
  yield* lintServer(file);
  for (const [tool, toolPath] of file.isValid("citation_sentence") ? getValidEntries(file, "tools") : []) {
    const path = [...toolPath, "description"];
    yield* lintLength(buildToolDescription(file.data, tool), path, " with the citation sentence");
    if (tool.description.includes(file.data.citation_sentence)) {
      yield { path, message: "The citation sentence is added to every tool description. Remove it here." };
    }
  }
  for (const section of ["resources", "prompts", "views"] as const) {
    for (const [{ description }, path] of getValidEntries(file, section)) {
      yield* lintLength(description, [...path, "description"]);
    }
  }
  for (const [{ description }, path] of walkManifestSchemas(file))
    yield* lintLength(description, [...path, "description"]);
}
