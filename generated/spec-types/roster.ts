// Generated from spec/roster.schema.json by `npm run generate`. Do not edit.

/**
 * spec/roster.yaml: the publications that the wire may cite.
 */
export interface Roster {
  /**
   * The specification locks the roster at 24.
   */
  size: 24;
  /**
   * SHA-256 of the canonical JSON of every {name, tier}, sorted by name.
   */
  fingerprint: string;
  tiers: {
    tier: number;
    label: string;
  }[];
  publications: Publication[];
}

export interface Publication {
  /**
   * The exact spelling.
   */
  name: string;
  tier: number;
  aliases?: string[];
  /**
   * @minItems 1
   */
  domains: [string, ...string[]];
  /**
   * A value of the manifest's FeedType.
   */
  feed_type: string;
  feeds: {
    url?: string;
    /**
     * A Google News query.
     */
    query?: string;
    site_wide?: boolean;
    /**
     * Read only when the feed before it fails.
     */
    fallback?: boolean;
  }[];
}
