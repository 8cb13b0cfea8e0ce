// Random edits of a manifest, made as a maintainer would who changes nothing but spec/mcp.yaml.

import { walkSchema } from "../../../generator/lint/references.ts";
import { object } from "./manifests.ts";

const TEXT = { title: "A title", description: "A description." };

function renameKey(holder, from, to) {
  const entries = Object.entries(holder).flatMap(([key, value]) =>
    key === from ? (to ? [[to, value]] : []) : [[key, value]],
  );
  for (const key of Object.keys(holder)) delete holder[key];
  Object.assign(holder, Object.fromEntries(entries));
}

/** Without `to`, removes it. */
function renameProperty(schema, from, to, examples = []) {
  for (const holder of [schema.properties, ...examples]) renameKey(holder, from, to);
  schema.required &&= schema.required.flatMap((name) => (name === from ? (to ?? []) : name));
}

function retype(schema, name, examples = []) {
  const type = schema.properties[name].type === "boolean" ? "integer" : "boolean";
  schema.properties[name] = { type };
  for (const example of examples) if (name in example) example[name] = type === "integer" ? 1 : true;
}

function editEntries(section, entry, newName, retypeEntry) {
  const pickFrom = (manifest, pick) => pick(manifest[section]);
  /** The listing's test prompts name tools. */
  const repoint = ({ listing }, from, to) => {
    for (const prompt of listing.positive_prompts) if (prompt.tool === from) prompt.tool = to;
  };
  return {
    add: (manifest) => manifest[section].push({ name: newName, ...TEXT, ...entry }),
    rename: (manifest, pick) => {
      const picked = pickFrom(manifest, pick);
      repoint(manifest, picked.name, newName);
      picked.name = newName;
    },
    remove: (manifest, pick) => {
      const picked = pickFrom(manifest, pick);
      manifest[section] = manifest[section].filter((other) => other !== picked);
      repoint(manifest, picked.name, manifest.tools[0].name);
    },
    retype: (manifest, pick) => retypeEntry(pickFrom(manifest, pick)),
  };
}

function pickArgument({ tools, prompts }, pick) {
  const listArguments = ({ input, examples }) =>
    Object.keys(input?.properties ?? {}).map((name) => ({ input, name, examples }));
  return pick([...tools, ...prompts].flatMap(listArguments));
}

function pickField({ types, tools, resources }, pick) {
  const roots = [...Object.values(types), ...[...tools, ...resources].flatMap(({ output }) => output ?? [])];
  const schemas = roots.flatMap((root) => [...walkSchema(root)].map(([schema]) => schema));
  return pick(schemas.flatMap((schema) => Object.keys(schema.properties ?? {}).map((name) => ({ schema, name }))));
}

function pickValue({ enums }, pick) {
  const { values } = pick(Object.values(enums));
  return { values, value: pick(Object.keys(values)) };
}

/** Builds the edits of one kind of part from the function that picks one. */
function editPicked(pickPart, edits) {
  const bind = (edit) => (manifest, pick) => edit(pickPart(manifest, pick), pick);
  return Object.fromEntries(Object.entries(edits).map(([action, edit]) => [action, bind(edit)]));
}

/** By part and action, a function that edits the manifest in place. `pick` chooses one item of a list. */
export const EDITS = {
  tool: editEntries(
    "tools",
    { input: object({}), output: object({ done: { type: "boolean" } }) },
    "new_tool",
    (tool) => {
      delete tool.paged;
      tool.output = object({ done: { type: "boolean" } }, ["done"]);
    },
  ),
  resource: editEntries("resources", { uri: "wire://new", mime_type: "text/plain" }, "new-resource", (resource) => {
    resource.mime_type = resource.output ? "text/plain" : "application/json";
    delete resource.output;
  }),
  prompt: editEntries("prompts", {}, "new-prompt", (prompt) => {
    Object.assign(prompt, { input: object({ subject: { type: "string" } }), examples: [{ subject: "chips" }] });
  }),
  argument: editPicked(pickArgument, {
    add: ({ input }) => Object.assign(input.properties, { added: { type: "string" } }),
    rename: ({ input, name, examples }) => renameProperty(input, name, "renamed", examples),
    remove: ({ input, name, examples }) => renameProperty(input, name, undefined, examples),
    retype: ({ input, name, examples }) => retype(input, name, examples),
  }),
  "result field": editPicked(pickField, {
    add: ({ schema }, pick) => {
      schema.properties.added = { type: "string" };
      if (pick([true, false])) schema.required = [...(schema.required ?? []), "added"];
    },
    rename: ({ schema, name }) => renameProperty(schema, name, "renamed"),
    remove: ({ schema, name }) => renameProperty(schema, name),
    retype: ({ schema, name }) => retype(schema, name),
  }),
  "enum value": editPicked(pickValue, {
    add: ({ values }) => Object.assign(values, { added: { label: "Added" } }),
    rename: ({ values, value }) => renameKey(values, value, "renamed"),
    remove: ({ values, value }) => renameKey(values, value),
    retype: ({ values, value }) => Object.assign(values, { [value]: 1 }),
  }),
};
