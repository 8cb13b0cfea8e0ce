// The theme, locale, styles and display modes that the preview reports to the view.

import type { McpUiDisplayMode, McpUiHostContext, McpUiStyles } from "@modelcontextprotocol/ext-apps/app-bridge";
import type { Settings } from "./settings.ts";

// These differ from the view's own fallbacks, so that anything which ignores the host stands out.
const HOST_VARIABLES: Partial<McpUiStyles> = {
  "--color-background-primary": "light-dark(#f4f8ff, #101826)",
  "--color-background-secondary": "light-dark(#e4ecfa, #1b273b)",
  "--color-text-primary": "light-dark(#0d1b33, #e8effc)",
  "--color-text-secondary": "light-dark(#44546f, #a6b6d1)",
  "--color-border-tertiary": "light-dark(#ccd8ec, #2c3b55)",
  "--font-sans": '"Host Serif", serif',
};
const HOST_FONTS = '@font-face { font-family: "Host Serif"; src: local("Georgia"), local("Liberation Serif"); }';
const SAFE_AREA_INSET = 12;

/** Leaves out `toolInfo`, as some real hosts do. */
export function buildHostContext(settings: Settings, displayMode: McpUiDisplayMode): McpUiHostContext {
  const styled = settings.styles === "host";
  const inset = styled ? SAFE_AREA_INSET : 0;
  return {
    theme: settings.theme === "dark" ? "dark" : "light",
    locale: settings.locale,
    timeZone: settings.zone,
    displayMode,
    availableDisplayModes: settings.abilities === "none" ? ["inline"] : ["inline", "fullscreen"],
    styles: styled ? { variables: HOST_VARIABLES as McpUiStyles, css: { fonts: HOST_FONTS } } : {},
    safeAreaInsets: { top: 0, right: inset, bottom: 0, left: inset },
  };
}
