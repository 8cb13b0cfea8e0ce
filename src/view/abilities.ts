import type { App } from "@modelcontextprotocol/ext-apps";

/** What the host offers. A control for anything else is left out. */
export interface Abilities {
  readonly openLinks: boolean;
  readonly callTools: boolean;
  readonly select: boolean;
  readonly ask: boolean;
  readonly fullscreen: boolean;
}

export function abilitiesOf(app: App): Abilities {
  const offered = app.getHostCapabilities();
  return {
    openLinks: offered?.openLinks !== undefined,
    callTools: offered?.serverTools !== undefined,
    select: offered?.updateModelContext !== undefined,
    ask: offered?.message !== undefined,
    fullscreen: app.getHostContext()?.availableDisplayModes?.includes("fullscreen") ?? false,
  };
}

export function isFullscreen(app: App): boolean {
  return app.getHostContext()?.displayMode === "fullscreen";
}

export function canOpen(app: App, url: string): boolean {
  return abilitiesOf(app).openLinks && /^https?:\/\//i.test(url) && URL.canParse(url);
}
