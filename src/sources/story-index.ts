import type { Wire } from "../wire/wire.ts";

/** The ids of each archived date, with the mark of the document that they were read from. */
export type SavedIndex = Readonly<Record<string, { readonly mark?: string; readonly ids: readonly string[] }>>;

/** Which date holds a story, so that finding an old one reads one document. */
export interface StoryIndex {
  note(wire: Wire, mark: string | undefined): void;
  covers(date: string, mark: string): boolean;
  /** The newest date that holds the id. */
  dateOf(id: string): string | undefined;
  save(): SavedIndex;
}

export function storyIndex(saved: SavedIndex = {}): StoryIndex {
  const days = new Map<string, SavedIndex[string]>();
  const dates = new Map<string, string>();
  const add = (date: string, day: SavedIndex[string]): void => {
    days.set(date, day);
    for (const id of day.ids) if ((dates.get(id) ?? "") < date) dates.set(id, date);
  };
  for (const [date, day] of Object.entries(saved)) add(date, day);
  return {
    note: (wire, mark) => add(wire.date, { mark, ids: wire.stories.map((story) => story.chatbotnews_id) }),
    covers: (date, mark) => days.get(date)?.mark === mark,
    dateOf: (id) => dates.get(id),
    save: () => Object.fromEntries(days),
  };
}
