import type { Wire } from "../../domain/wire.ts";

/** The ids of each archived date, with the version of the document that they were read from. */
export type SavedIdIndex = Readonly<Record<string, { readonly mark?: string; readonly ids: readonly string[] }>>;

/** Which date holds a story, so that finding an old one reads one document. */
export interface IdIndex {
  note(wire: Wire, mark: string | undefined): void;
  covers(date: string, mark: string): boolean;
  /** The newest date that holds the id. */
  findDate(id: string): string | undefined;
  save(): SavedIdIndex;
}

export function createIdIndex(saved: SavedIdIndex = {}): IdIndex {
  const days = new Map<string, SavedIdIndex[string]>();
  const dates = new Map<string, string>();
  const add = (date: string, day: SavedIdIndex[string]): void => {
    days.set(date, day);
    for (const id of day.ids) if ((dates.get(id) ?? "") < date) dates.set(id, date);
  };
  for (const [date, day] of Object.entries(saved)) add(date, day);
  return {
    note: (wire, mark) => add(wire.date, { mark, ids: wire.stories.map((story) => story.chatbotnews_id) }),
    covers: (date, mark) => days.get(date)?.mark === mark,
    findDate: (id) => dates.get(id),
    save: () => Object.fromEntries(days),
  };
}
