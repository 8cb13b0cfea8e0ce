import type { Finding, Path } from "../load/finding.ts";
import { soundEntries } from "../load/validate.ts";
import { toolDescription } from "../model/served.ts";
import { type ManifestFile, writtenSchemas } from "./references.ts";

const MOST_BYTES = 2048;

function* lengthFindings(text: string | undefined, path: Path, counted = ""): Iterable<Finding> {
  const bytes = Buffer.byteLength(text ?? "");
  if (bytes > MOST_BYTES) {
    const message = `This is ${bytes} bytes${counted}, and clients cut text at 2 KB. Shorten it by ${bytes - MOST_BYTES}.`;
    yield { path, message };
  }
}

function* serverFindings(file: ManifestFile): Iterable<Finding> {
  if (!file.sound("server")) return;
  const { server } = file.data;
  for (const key of ["description", "instructions"] as const) yield* lengthFindings(server[key], ["server", key]);
  for (const key of ["site", "guide", "upstream", "url", "provenance_anchor"] as const) {
    if (!URL.canParse(server[key])) yield { path: ["server", key], message: "This is not a URL. Write a whole one." };
  }
  const path = file.sound("endpoints") ? file.data.endpoints[0].path : "";
  if (!server.url.endsWith(path)) {
    yield { path: ["server", "url"], message: `This is the first endpoint's public address. End it with ${path}.` };
  }
}

export function* lintTexts(file: ManifestFile): Iterable<Finding> {
  yield* serverFindings(file);
  for (const [tool, place] of file.sound("citation_sentence") ? soundEntries(file, "tools") : []) {
    const path = [...place, "description"];
    yield* lengthFindings(toolDescription(file.data, tool), path, " with the citation sentence");
    if (tool.description.includes(file.data.citation_sentence)) {
      yield { path, message: "The citation sentence is added to every tool description. Remove it here." };
    }
  }
  for (const section of ["resources", "prompts", "views"] as const) {
    for (const [{ description }, path] of soundEntries(file, section)) {
      yield* lengthFindings(description, [...path, "description"]);
    }
  }
  for (const [{ description }, path] of writtenSchemas(file))
    yield* lengthFindings(description, [...path, "description"]);
}
