import type { App } from "@modelcontextprotocol/ext-apps";
import type { enums } from "../../generated/catalogue.ts";
import type { Card, Listing } from "./listing.ts";

export type CitationFormat = keyof typeof enums.CitationFormat;

/** Why there is nothing to list. */
export interface Absence {
  readonly reason: "loading" | "cancelled" | "failed" | "unreadable";
  readonly detail?: string;
}

/** Where each page turned so far begins. Pages hold what fits, so going back needs the trail. */
export type Trail = readonly number[];

export interface OpenStory {
  readonly card: Card;
  readonly panel: "summary" | "citation" | "coverage";
  /** Absent until the reader chooses one. */
  readonly format?: CitationFormat;
  readonly copyDenied?: boolean;
  readonly coverage?: Listing;
  readonly trail: Trail;
  /** Why the panel's server call failed. */
  readonly failure?: string;
}

export interface State {
  readonly listing?: Listing;
  readonly absence: Absence;
  readonly input: Readonly<Record<string, unknown>>;
  readonly filter: string;
  readonly trail: Trail;
  readonly fetching: boolean;
  readonly open?: OpenStory;
  readonly selected?: Card;
  /** The outcome of the reader's last action, shown and announced until the next one. */
  readonly status: string;
}

export interface Session {
  readonly app: App;
  readonly state: () => State;
  readonly update: (change: Partial<State>) => void;
}

export const INITIAL_STATE: State = {
  listing: undefined,
  absence: { reason: "loading" },
  input: {},
  filter: "",
  trail: [],
  fetching: false,
  open: undefined,
  selected: undefined,
  status: "",
};

export function createSession(app: App, onChange: () => void): Session {
  let state = INITIAL_STATE;
  return {
    app,
    state: (): State => state,
    update: (change: Partial<State>): void => {
      state = { ...state, status: "", ...change };
      onChange();
    },
  };
}
