import type { Client, Tool } from "@modelcontextprotocol/client";
import {
  buildAllowAttribute,
  getToolUiResourceUri,
  type McpUiResourceMeta,
} from "@modelcontextprotocol/ext-apps/app-bridge";
import { el } from "../../../src/view/dom.ts";

const CONTENT_SECURITY_POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; form-action 'none'";

export interface Frame {
  readonly element: HTMLIFrameElement;
  /** Call it once the bridge is listening, or the view's first message is lost. */
  readonly load: () => void;
}

/** Creates the iframe for the view that `tool` names, with only the permissions that its resource asks for. */
export async function createSandboxedFrame(client: Client, tool: Tool, clipboard: string): Promise<Frame> {
  const [resource] = (await client.readResource({ uri: getToolUiResourceUri(tool) ?? "" })).contents;
  if (!resource || !("text" in resource)) throw new Error(`The view of ${tool.name} has no text.`);
  const { permissions } = (resource._meta?.ui ?? {}) as McpUiResourceMeta;
  const allow = clipboard === "denied" ? undefined : buildAllowAttribute(permissions);
  const element = el("iframe", { title: "View", sandbox: "allow-scripts", allow });
  const policy = `<meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}">`;
  return {
    element,
    load: (): void => {
      element.srcdoc = resource.text.replace("<head>", `<head>${policy}`);
    },
  };
}
