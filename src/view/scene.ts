import type { Abilities } from "./abilities.ts";
import type { Formats } from "./formats.ts";
import type { Session, State } from "./state.ts";

/** The most rows that an inline page tries to fit. */
export const MAX_ROWS = 6;

/** Everything that one drawing of the view depends on. */
export interface Scene {
  readonly session: Session;
  readonly state: State;
  readonly can: Abilities;
  readonly formats: Formats;
  readonly fullscreen: boolean;
  /** How many rows a list may show. */
  readonly rows: number;
}
