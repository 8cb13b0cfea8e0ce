// Emits generated/discovery/listing.md: the answers to the submission forms of the MCP directories.

import { formatLicense, getPublicUrl } from "../../discovery/documents.ts";
import type { Model } from "../../model/model.ts";
import { HINTS } from "../../model/model.ts";
import type { FileContents } from "../code/typescript.ts";
import { escapeText, renderCode, renderGeneratedPage, renderTable } from "./markdown.ts";

function renderCommonFields({ manifest }: Model): string {
  const { server, listing } = manifest;
  return renderTable(
    ["Field", "Value"],
    [
      ["Name", server.title],
      ["Version", server.version],
      ["Tagline", server.summary],
      ["Description", server.description],
      ["Category", listing.category],
      ["Publisher", server.publisher],
      ["Server URL", server.url],
      ["Transport", "Streamable HTTP"],
      ["Authentication", "None, so reviewers need no test account"],
      ["Website", server.site],
      ["Documentation", server.guide],
      ["Privacy policy", getPublicUrl(manifest, "/privacy")],
      ["Licence of the content", formatLicense(manifest)],
      ["Support contact", listing.contact],
    ],
  );
}

function renderHintReasons({ manifest, tools }: Model): string {
  const rows = HINTS.map((hint) => {
    const defaultValue = manifest.annotations[hint];
    const exceptions = tools
      .filter(({ annotations }) => annotations[hint] !== defaultValue)
      .map(({ name }) => renderCode(name));
    const value = exceptions.length > 0 ? `${defaultValue}, except for ${exceptions.join(", ")}` : String(defaultValue);
    return [renderCode(hint), value, manifest.listing.hint_reasons[hint]];
  });
  return renderTable(["Hint", "Value", "Justification"], rows);
}

export function emitListing(model: Model): FileContents {
  const { manifest, tools } = model;
  const { positive_prompts, negative_prompts } = manifest.listing;
  const toolsWithView = tools.filter(({ view }) => view).map(({ name }) => renderCode(name));
  const toolRows = tools.map(({ name, title, path, annotations }) => [
    renderCode(name),
    title,
    getPublicUrl(manifest, path),
    HINTS.filter((hint) => annotations[hint]).join(", "),
  ]);
  return {
    "generated/discovery/listing.md": renderGeneratedPage([
      "# Listing sheet",
      "What each directory's form asks for. The site's owner submits it.",
      "## Every directory",
      renderCommonFields(model),
      renderTable(["Tool", "Title", "Served at", "Hints that are true"], toolRows),
      "## Claude",
      "Example prompts:",
      positive_prompts
        .slice(0, 3)
        .map(({ prompt }, index) => `${index + 1}. ${escapeText(prompt)}`)
        .join("\n"),
      toolsWithView.length > 0 &&
        `Attach 3 to 5 PNG screenshots, at least 1,000 px wide, of the view that these tools show: ${toolsWithView.join(", ")}.`,
      "Reviewers may object to descriptions that direct the model. The closing sentence of every tool description is " +
        "the manifest's `citation_sentence`, and can be reworded there.",
      "## ChatGPT",
      `The form gives a token, which has to be served at ${getPublicUrl(manifest, "/.well-known/openai-apps-challenge")}.`,
      renderHintReasons(model),
      renderTable(
        ["Positive test prompt", "Tool", "Expected"],
        positive_prompts.map(({ prompt, tool, expect }) => [prompt, renderCode(tool), expect]),
      ),
      renderTable(
        ["Negative test prompt", "Expected"],
        negative_prompts.map(({ prompt, expect }) => [prompt, expect]),
      ),
      "## Smithery",
      `Give the server URL, with the name, tagline and documentation link above. A user has nothing to configure.`,
      "## MCP registry",
      `Publish \`server.json\`, which is beside this sheet, as ${renderCode(manifest.server.registry_name)}.`,
    ]),
  };
}
