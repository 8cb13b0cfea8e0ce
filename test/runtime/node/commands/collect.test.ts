import { execFile } from "node:child_process";
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { CLI } from "../../../../scripts/support/server-process.ts";
import { parseWire } from "../../../../src/ingest/parse/parse-wire.ts";
import { runSync } from "../../../../src/lib/time-slicing.ts";
import { googleItem, hoursAgo, item, rss } from "../../../support/feed-documents.ts";
import { respondWith, serveFeeds } from "../../../support/feed-server.ts";

const ago = (hours) => hoursAgo(hours, Date.now());
const feed = rss([
  item({ title: "New AI", description: "Told <b>briefly</b>.", pubDate: ago(1) }),
  item({ title: "Old AI", pubDate: ago(100) }),
]);

async function createFolder(feeds) {
  const cwd = await mkdtemp(join(tmpdir(), "collect-"));
  onTestFinished(() => rm(cwd, { recursive: true }));
  await mkdir(join(cwd, "lists"));
  const put = (name, text) => writeFile(join(cwd, name), text);
  const list = (entries) =>
    put("lists/feeds.json", JSON.stringify(entries.map(([publisher, url]) => ({ publisher, url }))));
  await list(feeds);
  const run = (options) =>
    new Promise((done) => {
      const flags = Object.entries({ feeds: "lists/feeds.json", ...options });
      const args = [CLI, "collect", ...flags.flatMap(([name, value]) => [`--${name}`, value])];
      execFile(
        process.execPath,
        args,
        { cwd, env: { ...process.env, HOME: cwd, USERPROFILE: cwd } },
        (error, stdout, stderr) => done({ code: error?.code ?? 0, stdout, stderr }),
      );
    });
  return { cwd, put, list, run, output: () => readFile(join(cwd, "today.json"), "utf8") };
}

test("writes a today.json that parses to the same wire, and logs a line for each feed", async () => {
  const { getUrl } = await serveFeeds({ feed, dead: respondWith(500) });
  const folder = await createFolder([
    ["Wired", getUrl("feed")],
    ["ZDNet", getUrl("dead")],
  ]);
  const { code, stdout, stderr } = await folder.run();
  expect({ code, stdout }).toEqual({ code: 0, stdout: "" });
  expect(stderr).toMatch(/\[\d\/2\] Wired .*: 1 story; left out 1 older\n/);
  expect(stderr).toMatch(/\[\d\/2\] ZDNet .*: failed, it answered HTTP 500\n/);

  const written = JSON.parse(await folder.output());
  const wire = runSync(parseWire(written, "file", Date.now()));
  expect(written.stories).toMatchObject([{ headline: "New AI", summary_medium: "Told briefly." }]);
  expect({ wire_date: wire.date, generated_at: wire.generatedAt, stories: wire.stories, ...wire.extra }).toEqual({
    ...written,
    text_format: undefined,
  });
  expect(written.coverage).toMatchObject({
    Wired: { status: "read" },
    ZDNet: { status: "failing" },
    Reuters: { status: "not_read", detail: "no feed of it is listed" },
  });
});

test("reads files beside the list, widens with --since and prints with --out -", async () => {
  const folder = await createFolder([]);
  await folder.put("lists/a #1.xml", feed);
  await folder.put("b.xml", rss([item({ title: "More AI", pubDate: ago(2) })]));
  await folder.list([
    ["Wired", "a #1.xml"],
    ["ZDNet", pathToFileURL(join(folder.cwd, "b.xml")).href],
    ["Axios", "no.xml"],
  ]);
  const { stdout, stderr } = await folder.run({ since: "7d", out: "-" });
  expect(JSON.parse(stdout).stories.map(({ headline }) => headline)).toEqual(["New AI", "More AI", "Old AI"]);
  expect(stderr).toMatch(/Axios \(no.xml\): failed, no such file/);
  expect((await readdir(folder.cwd)).sort()).toEqual(["b.xml", "lists"]);
});

test.each([
  ["every feed fails", respondWith(503), /today.json is left as it was, because every feed failed.*HTTP 503/],
  ["nothing is recent", rss([item({ pubDate: ago(100) })]), /left as it was, because .*no story since.*\n.*--since/],
  [
    "a feed redirects to a file",
    respondWith(302, { location: import.meta.url }),
    /every feed failed.*connection failed/,
  ],
])("leaves the old output in place when %s", async (_, answer, reason) => {
  const folder = await createFolder([["Wired", (await serveFeeds({ answer })).getUrl("answer")]]);
  await folder.put("today.json", "the old wire");
  expect(await folder.run()).toMatchObject({ code: 1, stderr: expect.stringMatching(reason) });
  expect(await folder.output()).toBe("the old wire");
});

test("a story keeps the id that it has in the old output", async () => {
  const routes = { feed: rss([googleItem("New AI", "Wired", "https://wired.com", { pubDate: ago(1) })]) };
  const folder = await createFolder([["Wired", (await serveFeeds(routes)).getUrl("feed")]]);
  await folder.run();
  const [{ chatbotnews_id }] = JSON.parse(await folder.output()).stories;
  routes.feed = feed;
  await folder.run();
  expect(JSON.parse(await folder.output()).stories).toMatchObject([
    { chatbotnews_id, summary_medium: "Told briefly." },
  ]);
});

test.each([
  [{ since: "03/04/2026" }, /^error: --since: .*ambiguous/],
  [{ since: "2999-01-01" }, /^error: --since: .*future/],
  [{ feeds: "missing.yaml" }, /^error: Cannot read the feed list missing.yaml: no such file/],
  [{ out: "lists" }, /^error: --out: "lists" is not a file/],
])("%j is refused before any feed is read", async (options, cause) => {
  const folder = await createFolder([["Wired", "a.xml"]]);
  expect(await folder.run(options)).toMatchObject({ code: 1, stderr: expect.stringMatching(cause) });
});

test("~ is the home folder in --feeds, --out, the list, --wire, --archive and verify", async () => {
  const folder = await createFolder([["Wired", "~/feed.xml"]]);
  await folder.put("feed.xml", feed);
  await folder.run({ feeds: "~/lists/feeds.json", out: "~/wire.json" });
  const run = (...args) =>
    promisify(execFile)(process.execPath, [CLI, ...args], {
      cwd: join(folder.cwd, "lists"),
      env: { HOME: folder.cwd, USERPROFILE: folder.cwd, CHATBOTNEWS_ARCHIVE: "~/news" },
    });
  const { stdout } = await run("call", "list_sources", "tier=2", "--wire", "~/none.json,~/wire.json");
  expect(stdout).toMatch(/Wired \(rss\): 1 story.*\n- ZDNet .*NOT COVERED: no feed of it is listed/);
  await expect(run("verify", "~/wire.json")).rejects.toThrow("it states no _mcp.wire_sha256");
  expect((await readdir(folder.cwd)).sort()).toEqual(["feed.xml", "lists", "news", "wire.json"]);
});

test("says why each item is withheld", async () => {
  const folder = await createFolder([["Wired", "feed.xml"]]);
  const items = [ago(1), "soon", "17 Aug 2026 09:00 IST"].map((pubDate, n) => item({ title: `AI ${n}`, pubDate }));
  await folder.put("lists/feed.xml", rss(items));
  const { stderr } = await folder.run();
  expect(stderr).toMatch(/"soon" is not a date.*IST" is ambiguous/s);
});
