import { licenceName, publicUrl } from "../discovery/documents.ts";
import { HINTS } from "../model/manifest.ts";
import type { Model } from "../model/model.ts";
import { code, generatedPage, prose, table } from "./markdown.ts";
import type { Files } from "./typescript.ts";

function sharedFields({ manifest }: Model): string {
  const { server, listing } = manifest;
  return table(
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
      ["Privacy policy", publicUrl(manifest, "/privacy")],
      ["Licence of the content", licenceName(manifest)],
      ["Support contact", listing.contact],
    ],
  );
}

function hintReasons({ manifest, tools }: Model): string {
  const rows = HINTS.map((hint) => {
    const usual = manifest.annotations[hint];
    const others = tools.filter(({ annotations }) => annotations[hint] !== usual).map(({ name }) => code(name));
    const value = others.length > 0 ? `${usual}, except for ${others.join(", ")}` : String(usual);
    return [code(hint), value, manifest.listing.hint_reasons[hint]];
  });
  return table(["Hint", "Value", "Justification"], rows);
}

export function emitListing(model: Model): Files {
  const { manifest, tools } = model;
  const { positive_prompts, negative_prompts } = manifest.listing;
  const viewed = tools.filter(({ view }) => view).map(({ name }) => code(name));
  const toolRows = tools.map(({ name, title, path, annotations }) => [
    code(name),
    title,
    publicUrl(manifest, path),
    HINTS.filter((hint) => annotations[hint]).join(", "),
  ]);
  return {
    "generated/discovery/listing.md": generatedPage([
      "# Listing sheet",
      "What each directory's form asks for. The site's owner submits it.",
      "## Every directory",
      sharedFields(model),
      table(["Tool", "Title", "Served at", "Hints that are true"], toolRows),
      "## Claude",
      "Example prompts:",
      positive_prompts
        .slice(0, 3)
        .map(({ prompt }, index) => `${index + 1}. ${prose(prompt)}`)
        .join("\n"),
      viewed.length > 0 &&
        `Attach 3 to 5 PNG screenshots, at least 1,000 px wide, of the view that these tools show: ${viewed.join(", ")}.`,
      "Reviewers may object to descriptions that direct the model. The closing sentence of every tool description is " +
        "the manifest's `citation_sentence`, and can be reworded there.",
      "## ChatGPT",
      `The form gives a token, which has to be served at ${publicUrl(manifest, "/.well-known/openai-apps-challenge")}.`,
      hintReasons(model),
      table(
        ["Positive test prompt", "Tool", "Expected"],
        positive_prompts.map(({ prompt, tool, expect }) => [prompt, code(tool), expect]),
      ),
      table(
        ["Negative test prompt", "Expected"],
        negative_prompts.map(({ prompt, expect }) => [prompt, expect]),
      ),
      "## Smithery",
      `Give the server URL, with the name, tagline and documentation link above. A user has nothing to configure.`,
      "## MCP registry",
      `Publish \`server.json\`, which is beside this sheet, as ${code(manifest.server.registry_name)}.`,
    ]),
  };
}
