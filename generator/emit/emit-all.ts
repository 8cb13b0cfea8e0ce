// Runs every emitter on the model.

import type { Model } from "../model/model.ts";
import { emitCatalogue, emitRoster, emitVocabulary } from "./code/constants.ts";
import { emitDefinitions } from "./code/definitions.ts";
import { emitHandlerIndex, emitHandlers } from "./code/handlers.ts";
import { emitRegistration } from "./code/registration.ts";
import { emitSchemas } from "./code/schemas.ts";
import type { FileContents } from "./code/typescript.ts";
import { emitDiscovery } from "./discovery.ts";
import { emitListing } from "./docs/listing.ts";
import { emitReference } from "./docs/reference.ts";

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

/** Emits every file that is generated from the model alone, unformatted. */
export function emitAll(model: Model): FileContents {
  return Object.assign({}, ...EMITTERS.map((emit) => emit(model)));
}
