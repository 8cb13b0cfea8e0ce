import { smallManifest, testManifestProblems } from "../support/manifests.ts";

const [tool] = smallManifest().tools;
const [resource] = smallManifest().resources;

testManifestProblems([
  [{ "enums.Colour.values.blue.aliases": ["RED"] }, '"RED" is already a name of the value "red"'],
  [{ "tools.1": tool }, 'The tool "paint" is declared twice.'],
  [{ "tools.1": { ...tool, name: "wall_resource" } }, "both become wallResource in code"],
  [{ "types.PaintInput": { type: "string" } }, "both become PaintInput in code"],
  [{ "tools.1": { ...tool, name: "delete" } }, "which is reserved"],
  [{ "types.Date": { type: "string" } }, "which is reserved"],
  [{ "resources.1": { ...resource, name: "other" } }, '"wall" already has this uri.'],
]);
