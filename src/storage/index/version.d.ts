/** A hash of all the code and data that decide what the index holds. scripts/build/build-index-version.ts writes it. */
export const indexVersion: string;
