import type { App } from "@modelcontextprotocol/ext-apps";

/** What the host supports. The view leaves out a control that needs anything else. */
export interface HostCapabilities {
  readonly openLinks: boolean;
  readonly callTools: boolean;
  readonly updateModelContext: boolean;
  readonly sendMessage: boolean;
  readonly fullscreen: boolean;
}

/** Reads the capabilities that the host declared when the view connected. */
export function getCapabilities(app: App): HostCapabilities {
  const declared = app.getHostCapabilities();
  return {
    openLinks: declared?.openLinks !== undefined,
    callTools: declared?.serverTools !== undefined,
    updateModelContext: declared?.updateModelContext !== undefined,
    sendMessage: declared?.message !== undefined,
    fullscreen: app.getHostContext()?.availableDisplayModes?.includes("fullscreen") ?? false,
  };
}

export function isFullscreen(app: App): boolean {
  return app.getHostContext()?.displayMode === "fullscreen";
}

/** Whether the host opens links, and `url` is a valid http or https URL. */
export function canOpenLink(app: App, url: string): boolean {
  return getCapabilities(app).openLinks && /^https?:\/\//i.test(url) && URL.canParse(url);
}
