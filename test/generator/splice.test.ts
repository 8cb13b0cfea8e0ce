import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { llmsBlock } from "../../generated/discovery.ts";
import { PROJECT_ROOT } from "../../generator/command.ts";
import { temporaryProject } from "./support/project.ts";

const site = temporaryProject();
const run = (...files) => site.run(join(PROJECT_ROOT, "generator/splice.ts"), ...files);

test("the command writes every file, or none when one has an error", async () => {
  site.write("llms.txt", "# Site\n");
  site.write("graph.json", '{ "@graph": [{ "name": "Site" }] }');
  expect(await run("llms.txt", "absent.json")).toEqual({
    status: 1,
    output: "absent.json: cannot be read: there is no such file.\n",
  });
  expect(site.read("llms.txt")).toBe("# Site\n");
  site.write("llms.txt", `# Site\n\n${llmsBlock.replace("\nCitation:", "\nNotice: Withdrawn.\nCitation:")}`);
  expect(await run("llms.txt", "graph.json")).toEqual({
    status: 0,
    output: "llms.txt: updated\n  Removed: Notice: Withdrawn.\ngraph.json: updated\n",
  });
  expect(site.read("llms.txt")).toBe(`# Site\n\n${llmsBlock}`);
  expect(JSON.parse(site.read("graph.json"))["@graph"][1]).toEqual(
    JSON.parse(readFileSync(join(PROJECT_ROOT, "generated/discovery/service.jsonld"), "utf8")),
  );
});
