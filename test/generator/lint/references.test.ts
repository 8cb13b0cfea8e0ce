import { ARGUMENT, object, testManifestProblems } from "../support/manifests.ts";

testManifestProblems([
  [{ [ARGUMENT]: { $ref: "#/types/Sise" } }, 'Did you mean "#/types/Size"?'],
  [{ [ARGUMENT]: { $ref: "#/types/Colour" } }, 'Did you mean "#/enums/Colour"?'],
  [{ "types.Tree": object({ left: { $ref: "#/types/Tree" } }) }, "leads back to Tree"],
  [{ "enums.Colour.extends": "Colour" }, 'Unknown earlier enum "Colour"'],
]);
