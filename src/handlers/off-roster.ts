import { resourceUris, server } from "../../generated/catalogue.ts";
import { roster } from "../../generated/roster.ts";
import { closestPublication } from "../wire/roster.ts";
import { quoted } from "../wire/text.ts";

/** What §6 has the server say about a name that is not on the roster. */
export function offRosterNotice(name: string): string {
  return (
    `${quoted(name)} is not one of the ${roster.size} publications on the ${server.publisher} roster, so no story on ` +
    `the wire may be attributed to it. The closest name on the roster is "${closestPublication(name).name}". ` +
    `The full roster is at ${resourceUris.sources}.`
  );
}
