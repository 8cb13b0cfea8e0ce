// The view's state: one immutable object, replaced on each update.

import type { App } from "@modelcontextprotocol/ext-apps";
import type { enums } from "../../generated/catalogue.ts";
import type { Card, Listing } from "./listing.ts";

export type CitationFormat = keyof typeof enums.CitationFormat;

/** Why there is nothing to list. */
export interface EmptyState {
  readonly reason: "loading" | "cancelled" | "failed" | "unreadable";
  readonly detail?: string;
}

/** The start index of each page visited after the first. Page sizes vary with what fits, so Previous pops this stack. */
export type PageOffsets = readonly number[];

/** The story that the reader has expanded. */
export interface OpenStory {
  readonly card: Card;
  readonly panel: "summary" | "citation" | "coverage";
  /** Absent until the reader chooses one. */
  readonly format?: CitationFormat;
  readonly copyDenied?: boolean;
  /** Every report of the story's event, once fetched. */
  readonly coverage?: Listing;
  readonly pageOffsets: PageOffsets;
  /** Why the panel's server call failed. */
  readonly error?: string;
}

export interface State {
  readonly listing?: Listing;
  readonly emptyState: EmptyState;
  readonly filter: string;
  readonly pageOffsets: PageOffsets;
  readonly fetching: boolean;
  readonly open?: OpenStory;
  /** The story that is in the model's context. */
  readonly selected?: Card;
  /** The outcome of the reader's last action, shown and announced until the next one. */
  readonly status: string;
}

/** Holds the state, and the connection to the host that actions use. */
export interface Store {
  readonly app: App;
  readonly state: () => State;
  readonly update: (change: Partial<State>) => void;
}

export const INITIAL_STATE: State = {
  listing: undefined,
  emptyState: { reason: "loading" },
  filter: "",
  pageOffsets: [],
  fetching: false,
  open: undefined,
  selected: undefined,
  status: "",
};

/** Creates a store that calls `onChange` after each update. An update clears the status unless it sets one. */
export function createStore(app: App, onChange: () => void): Store {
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
