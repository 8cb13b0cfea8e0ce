// Entry point of the preview's page: a minimal MCP Apps host, with a settings form and a log of what the view sends.

import "./host.css";
import { Client, StreamableHTTPClientTransport, type Tool } from "@modelcontextprotocol/client";
import { getToolUiResourceUri } from "@modelcontextprotocol/ext-apps/app-bridge";
import { endpoints, toolNames } from "../../../generated/catalogue.ts";
import { button, el } from "../../../src/view/dom.ts";
import { HOST_INFO, type Host, type MountedView, mountView } from "./mount-view.ts";
import { LIVE_SETTINGS, readSettings, renderSettingsForm } from "./settings.ts";

const client: Client = new Client(HOST_INFO);
await client.connect(new StreamableHTTPClientTransport(new URL(endpoints.main, location.href)));
const tools: readonly Tool[] = (await client.listTools()).tools.filter((tool) => getToolUiResourceUri(tool));

const form: HTMLFormElement = renderSettingsForm([
  ...new Set([toolNames.getTopEvents, ...tools.map(({ name }) => name)]),
]);
const messageLog: HTMLElement = el("ol", { id: "log" });
const host: Host = {
  container: el("div", { id: "view-container" }),
  client,
  getSettings: () => readSettings(form),
  log: (kind, detail) => messageLog.append(el("li", { "data-kind": kind }, JSON.stringify(detail, null, 1))),
};

async function remount(previous?: Promise<MountedView | undefined>): Promise<MountedView | undefined> {
  await (await previous)?.bridge.close();
  try {
    const tool = tools.find(({ name }) => name === host.getSettings().tool);
    if (!tool) throw new Error(`${host.getSettings().tool} has no view.`);
    return await mountView(host, tool);
  } catch (error) {
    host.container.replaceChildren(String(error));
    return undefined;
  }
}

async function callViewTools(): Promise<void> {
  const bridge = (await mounted)?.bridge;
  for (const { name } of (await bridge?.listTools({}))?.tools ?? []) {
    host.log("view-tool", { name, ...(await bridge?.callTool({ name, arguments: {} })) });
  }
}

form.addEventListener("change", async ({ target }) => {
  history.replaceState(null, "", `?${new URLSearchParams(host.getSettings())}`);
  if (LIVE_SETTINGS.includes((target as HTMLInputElement).name)) (await mounted)?.syncSettings();
  else mounted = remount(mounted);
});

document.body.append(
  el(
    "aside",
    {},
    el("h1", {}, "View preview"),
    form,
    button({ id: "view-tools" }, callViewTools, "Call the view's tools"),
    el("h2", {}, "Sent by the view"),
    messageLog,
  ),
  host.container,
);
let mounted: Promise<MountedView | undefined> = remount();
