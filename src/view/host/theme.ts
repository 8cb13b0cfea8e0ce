import { applyDocumentTheme, applyHostStyleVariables, type McpUiHostContext } from "@modelcontextprotocol/ext-apps";

// The SDK's applyHostFonts ignores every call after the first, and a host may change its fonts while the view is open.
const hostFonts: HTMLStyleElement = document.createElement("style");

/** Applies the host's theme, CSS variables, fonts, safe-area insets and display mode to the document. */
export function applyHostTheme({ theme, styles, safeAreaInsets, displayMode }: McpUiHostContext): void {
  const root = document.documentElement;
  // A variable that the host has stopped sending must fall back, not linger from the other theme.
  root.style.cssText = "";
  if (theme) applyDocumentTheme(theme);
  if (styles?.variables) applyHostStyleVariables(styles.variables);
  for (const [side, pixels] of Object.entries(safeAreaInsets ?? {})) {
    root.style.setProperty(`--inset-${side}`, `${pixels}px`);
  }
  root.dataset.mode = displayMode === "fullscreen" ? "fullscreen" : "inline";

  const fonts = styles?.css?.fonts ?? "";
  if (hostFonts.textContent !== fonts) {
    hostFonts.textContent = fonts;
    document.head.append(hostFonts);
  }
}
