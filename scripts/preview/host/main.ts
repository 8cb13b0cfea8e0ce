import "./host.css";
import { Client, StreamableHTTPClientTransport, type Tool } from "@modelcontextprotocol/client";
import { getToolUiResourceUri } from "@modelcontextprotocol/ext-apps/app-bridge";
import { endpoints, toolNames } from "../../../generated/catalogue.ts";
import { button, el } from "../../../src/view/dom.ts";
import { LIVE_SETTINGS, readSettings, settingsForm } from "./settings.ts";
import { HOST, type Mounted, mountView, type Stage } from "./stage.ts";

const client: Client = new Client(HOST);
await client.connect(new StreamableHTTPClientTransport(new URL(endpoints.main, location.href)));
const tools: readonly Tool[] = (await client.listTools()).tools.filter((tool) => getToolUiResourceUri(tool));

const form: HTMLFormElement = settingsForm([...new Set([toolNames.getTopEvents, ...tools.map(({ name }) => name)])]);
const entries: HTMLElement = el("ol", { id: "log" });
const stage: Stage = {
  element: el("div", { id: "stage" }),
  client,
  settings: () => readSettings(form),
  log: (kind, detail) => entries.append(el("li", { "data-kind": kind }, JSON.stringify(detail, null, 1))),
};

async function mount(previous?: Promise<Mounted | undefined>): Promise<Mounted | undefined> {
  await (await previous)?.bridge.close();
  try {
    const tool = tools.find(({ name }) => name === stage.settings().tool);
    if (!tool) throw new Error(`${stage.settings().tool} has no view.`);
    return await mountView(stage, tool);
  } catch (error) {
    stage.element.replaceChildren(String(error));
    return undefined;
  }
}

async function callViewTools(): Promise<void> {
  const bridge = (await mounted)?.bridge;
  for (const { name } of (await bridge?.listTools({}))?.tools ?? []) {
    stage.log("view-tool", { name, ...(await bridge?.callTool({ name, arguments: {} })) });
  }
}

form.addEventListener("change", async ({ target }) => {
  history.replaceState(null, "", `?${new URLSearchParams(stage.settings())}`);
  if (LIVE_SETTINGS.includes((target as HTMLInputElement).name)) (await mounted)?.follow();
  else mounted = mount(mounted);
});

document.body.append(
  el(
    "aside",
    {},
    el("h1", {}, "View preview"),
    form,
    button({ id: "view-tools" }, callViewTools, "Call the view's tools"),
    el("h2", {}, "Sent by the view"),
    entries,
  ),
  stage.element,
);
let mounted: Promise<Mounted | undefined> = mount();
