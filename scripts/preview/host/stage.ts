import type { Client, Tool } from "@modelcontextprotocol/client";
import {
  AppBridge,
  type McpUiDisplayMode,
  type McpUiHostCapabilities,
  PostMessageTransport,
} from "@modelcontextprotocol/ext-apps/app-bridge";
import { callAsModel } from "./call.ts";
import { hostContext } from "./context.ts";
import { frameFor } from "./frame.ts";
import type { Settings } from "./settings.ts";

export const HOST = { name: "preview-host", version: "1" } as const;

const EVERYTHING: McpUiHostCapabilities = {
  openLinks: {},
  serverTools: {},
  message: { text: {} },
  updateModelContext: { text: {}, structuredContent: {} },
};

export interface Stage {
  readonly element: HTMLElement;
  readonly client: Client;
  readonly settings: () => Settings;
  readonly log: (kind: string, detail: unknown) => void;
}

export interface Mounted {
  readonly bridge: AppBridge;
  /** Passes the live settings on to the view. */
  readonly follow: () => void;
}

function answerRequests(bridge: AppBridge, { client, log, settings }: Stage): void {
  const answer =
    (kind: string) =>
    async (params: unknown): Promise<{ isError?: boolean }> => {
      log(kind, params);
      if (settings().abilities === "refusing") throw new Error("The preview host refuses.");
      return {};
    };
  bridge.onopenlink = answer("open-link");
  bridge.onmessage = answer("message");
  bridge.onupdatemodelcontext = (params) => answer("model-context")(params).then(() => ({}));
  bridge.oncalltool = async (params) => {
    await answer("server-tool")({ name: params.name, arguments: params.arguments });
    return client.callTool({ name: params.name, arguments: params.arguments });
  };
}

async function deliver(bridge: AppBridge, { client, settings }: Stage, tool: Tool): Promise<void> {
  const { outcome, arguments: typed } = settings();
  const { input, result } = await callAsModel(client, tool, typed);
  await bridge.sendToolInput({ arguments: input });
  if (outcome === "result") await bridge.sendToolResult(result);
  if (outcome === "cancelled") await bridge.sendToolCancelled({});
}

/** Shows the view of `tool` as a host would: mounted first, then given the call's input and outcome. */
export async function mountView(stage: Stage, tool: Tool): Promise<Mounted> {
  const { element, client, settings } = stage;
  const frame = await frameFor(client, tool, settings().clipboard);
  let mode: McpUiDisplayMode = "inline";
  const bridge = new AppBridge(null, HOST, settings().abilities === "none" ? {} : EVERYTHING, {
    hostContext: hostContext(settings(), mode),
  });
  const follow = (): void => {
    document.documentElement.style.colorScheme = settings().theme;
    element.style.setProperty("--width", `${settings().width}px`);
    element.dataset.mode = mode;
    bridge.setHostContext(hostContext(settings(), mode));
  };

  answerRequests(bridge, stage);
  bridge.onrequestdisplaymode = async (wanted) => {
    mode = wanted.mode === "fullscreen" ? "fullscreen" : "inline";
    follow();
    return { mode };
  };
  bridge.addEventListener("sizechange", ({ height }) => frame.element.style.setProperty("--height", `${height}px`));
  bridge.addEventListener("initialized", () => void deliver(bridge, stage, tool));

  element.replaceChildren(frame.element);
  const view = frame.element.contentWindow as Window;
  await bridge.connect(new PostMessageTransport(view, view));
  follow();
  frame.load();
  return { bridge, follow };
}
