import type { Formatters } from "./format.ts";
import type { HostCapabilities } from "./host/capabilities.ts";
import type { State, Store } from "./state.ts";

/** The most rows that an inline page tries to fit. */
export const MAX_INLINE_ROWS = 6;

/** Everything that one render depends on. It is the first argument of most components. */
export interface RenderContext {
  readonly store: Store;
  readonly state: State;
  readonly capabilities: HostCapabilities;
  readonly format: Formatters;
  readonly fullscreen: boolean;
  /** How many rows a list may show. */
  readonly maxRows: number;
}
