/** Each view of the manifest as one HTML page, by name. `scripts/build/build-views.ts` writes the module. */
export declare const pages: Readonly<Record<string, string>>;
