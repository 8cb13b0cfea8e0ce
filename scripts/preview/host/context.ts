import type { McpUiDisplayMode, McpUiHostContext, McpUiStyles } from "@modelcontextprotocol/ext-apps/app-bridge";
import type { Settings } from "./settings.ts";

// Unlike the view's own fallbacks on purpose, so that anything which ignores the host stands out.
const VARIABLES: Partial<McpUiStyles> = {
  "--color-background-primary": "light-dark(#f4f8ff, #101826)",
  "--color-background-secondary": "light-dark(#e4ecfa, #1b273b)",
  "--color-text-primary": "light-dark(#0d1b33, #e8effc)",
  "--color-text-secondary": "light-dark(#44546f, #a6b6d1)",
  "--color-border-tertiary": "light-dark(#ccd8ec, #2c3b55)",
  "--font-sans": '"Host Serif", serif',
};
const FONTS = '@font-face { font-family: "Host Serif"; src: local("Georgia"), local("Liberation Serif"); }';
const INSET = 12;

/** It never says which tool was called, as some hosts do not. */
export function hostContext(settings: Settings, displayMode: McpUiDisplayMode): McpUiHostContext {
  const styled = settings.styles === "host";
  const inset = styled ? INSET : 0;
  return {
    theme: settings.theme === "dark" ? "dark" : "light",
    locale: settings.locale,
    timeZone: settings.zone,
    displayMode,
    availableDisplayModes: settings.abilities === "none" ? ["inline"] : ["inline", "fullscreen"],
    styles: styled ? { variables: VARIABLES as McpUiStyles, css: { fonts: FONTS } } : {},
    safeAreaInsets: { top: 0, right: inset, bottom: 0, left: inset },
  };
}
