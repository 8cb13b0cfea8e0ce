// Reads the list of sources that the `wire` setting gives.

/** How often each kind of source is read when `--refresh` is not given. */
export const REFRESH_SECONDS = { wire: 300, feeds: 1800 } as const;

/** The source names in a `--wire` value, in order of preference. */
export function splitSourceList(list: string): string[] {
  return list
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);
}

/** Whether a source name is a file or folder, as opposed to a keyword or a URL. */
export function isLocalPath(name: string): boolean {
  return !/^(upstream|feeds|sample)$|^https?:\/\//i.test(name);
}
