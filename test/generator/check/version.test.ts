import { expect, test } from "vitest";
import { checkVersion } from "../../../generator/check/version.ts";
import { buildModel } from "../../../generator/model/model.ts";
import { buildRelease } from "../../../generator/release/release-record.ts";
import { changed, specFiles } from "../support/manifests.ts";

const spec = { roster: specFiles.roster.data, vocabulary: specFiles.vocabulary.data };
const release = (changes) => buildRelease(buildModel({ ...spec, manifest: changed(changes) }));
const previous = release({});

test("the failure names the change and the version to set", () => {
  const [failure] = checkVersion(previous, release({ "types.Size.maximum": 8, "server.version": "1.3.0" })).failures;
  expect(failure).toContain("major: tool paint > arguments > size: maximum was 9, and is 8");
  expect(failure).toContain("Set server.version to 2.0.0");
});

test("the check passes only when the record is the manifest's own surface and version", () => {
  expect(checkVersion(previous, previous).failures).toEqual([]);
  for (const recorded of [undefined, previous]) {
    const { failures } = checkVersion(recorded, release({ tools: [], "server.version": "2.0.0" }));
    expect(failures).toEqual([expect.stringContaining("npm run record")]);
  }
});
