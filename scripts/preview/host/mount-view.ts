// Mounts the view in an iframe, connects it through AppBridge, and handles its requests.

import type { Client, Tool } from "@modelcontextprotocol/client";
import {
  AppBridge,
  type McpUiDisplayMode,
  type McpUiHostCapabilities,
  PostMessageTransport,
} from "@modelcontextprotocol/ext-apps/app-bridge";
import { callAsModel } from "./call-tool.ts";
import { buildHostContext } from "./host-context.ts";
import { createSandboxedFrame } from "./sandboxed-frame.ts";
import type { Settings } from "./settings.ts";

export const HOST_INFO = { name: "preview-host", version: "1" } as const;

const ALL_CAPABILITIES: McpUiHostCapabilities = {
  openLinks: {},
  serverTools: {},
  message: { text: {} },
  updateModelContext: { text: {}, structuredContent: {} },
};

/** What the preview's page provides to a mounted view. */
export interface Host {
  readonly container: HTMLElement;
  readonly client: Client;
  readonly getSettings: () => Settings;
  readonly log: (kind: string, detail: unknown) => void;
}

export interface MountedView {
  readonly bridge: AppBridge;
  /** Passes the live settings on to the view. */
  readonly syncSettings: () => void;
}

function handleViewRequests(bridge: AppBridge, { client, log, getSettings }: Host): void {
  const createHandler =
    (kind: string) =>
    async (params: unknown): Promise<{ isError?: boolean }> => {
      log(kind, params);
      if (getSettings().abilities === "refusing") throw new Error("The preview host refuses.");
      return {};
    };
  bridge.onopenlink = createHandler("open-link");
  bridge.onmessage = createHandler("message");
  bridge.onupdatemodelcontext = (params) => createHandler("model-context")(params).then(() => ({}));
  bridge.oncalltool = async (params) => {
    await createHandler("server-tool")({ name: params.name, arguments: params.arguments });
    return client.callTool({ name: params.name, arguments: params.arguments });
  };
}

async function sendToolCall(bridge: AppBridge, { client, getSettings }: Host, tool: Tool): Promise<void> {
  const { outcome, arguments: argumentsJson } = getSettings();
  const { input, result } = await callAsModel(client, tool, argumentsJson);
  // A change of settings may have remounted the view during the call.
  if (!bridge.transport) return;
  if (getSettings().input === "sent") await bridge.sendToolInput({ arguments: input });
  if (outcome === "result") await bridge.sendToolResult(result);
  if (outcome === "cancelled") await bridge.sendToolCancelled({});
}

/** Mounts the view of `tool`, then sends it the call's input and outcome, in the order that a real host does. */
export async function mountView(host: Host, tool: Tool): Promise<MountedView> {
  const { container, client, getSettings } = host;
  const frame = await createSandboxedFrame(client, tool, getSettings().clipboard);
  let mode: McpUiDisplayMode = "inline";
  const bridge = new AppBridge(null, HOST_INFO, getSettings().abilities === "none" ? {} : ALL_CAPABILITIES, {
    hostContext: buildHostContext(getSettings(), mode),
  });
  const syncSettings = (): void => {
    document.documentElement.style.colorScheme = getSettings().theme;
    container.style.setProperty("--width", `${getSettings().width}px`);
    container.dataset.mode = mode;
    bridge.setHostContext(buildHostContext(getSettings(), mode));
  };

  handleViewRequests(bridge, host);
  bridge.onrequestdisplaymode = async (request) => {
    mode = request.mode === "fullscreen" ? "fullscreen" : "inline";
    syncSettings();
    return { mode };
  };
  bridge.addEventListener("sizechange", ({ height }) => frame.element.style.setProperty("--height", `${height}px`));
  bridge.addEventListener("initialized", () => void sendToolCall(bridge, host, tool));

  container.replaceChildren(frame.element);
  const view = frame.element.contentWindow as Window;
  await bridge.connect(new PostMessageTransport(view, view));
  syncSettings();
  frame.load();
  return { bridge, syncSettings };
}
