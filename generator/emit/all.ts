import type { Model } from "../model/model.ts";
import { emitCatalogue } from "./catalogue.ts";
import { emitDefinitions } from "./definitions.ts";
import { emitDiscovery } from "./discovery.ts";
import { emitHandlerIndex } from "./handler-index.ts";
import { emitHandlers } from "./handlers.ts";
import { emitListing } from "./listing.ts";
import { emitReference } from "./reference.ts";
import { emitRegistration } from "./registration.ts";
import { emitRoster } from "./roster.ts";
import { emitSchemas } from "./schemas.ts";
import type { Files } from "./typescript.ts";
import { emitVocabulary } from "./vocabulary.ts";

const EMITTERS = [
  emitSchemas,
  emitCatalogue,
  emitRoster,
  emitVocabulary,
  emitHandlers,
  emitDefinitions,
  emitRegistration,
  emitHandlerIndex,
  emitDiscovery,
  emitListing,
  emitReference,
];

/** Every file that is wholly generated, before formatting. */
export function emitAll(model: Model): Files {
  return Object.assign({}, ...EMITTERS.map((emit) => emit(model)));
}
