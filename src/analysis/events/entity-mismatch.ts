import type { Story } from "../../../generated/schemas.ts";
import { extractHeadlineFeatures, type Features, getHeadlineTerms, Zone } from "../text/features.ts";
import { companyByPublisher, companyTerms } from "../text/lexicon.ts";

/** A headline's parties come first. Later names are details, which a report may well lack. */
const PARTY_TERMS = 6;

/**
 * Whether a headline gives an event to the wrong company: one of its parties is in none of the reports' headlines,
 * and stands where they have a company that it does not name. The rest of its words may fit perfectly.
 */
export function hasEntityMismatch(asked: Features, reports: readonly Story[]): boolean {
  const parties = getHeadlineTerms(asked)
    .slice(0, PARTY_TERMS)
    .filter((term) => companyTerms.has(term));
  if (parties.length === 0) return false;
  const casts = reports.map(castOf);
  const isUnnamed = (company: string): boolean => asked.terms.get(company) !== Zone.headline;
  return (
    parties.some((party) => !casts.some((cast) => cast.includes(party))) &&
    casts.filter((cast) => cast.some(isUnnamed)).length >= casts.length / 2
  );
}

/** The companies that a story's headline names, itself or through a product, and the one whose blog it is on. */
function castOf(story: Story): string[] {
  const named = [...extractHeadlineFeatures(story.headline).terms.keys()].filter((term) => companyTerms.has(term));
  return [...named, companyByPublisher.get(story.original_publisher) ?? []].flat();
}
