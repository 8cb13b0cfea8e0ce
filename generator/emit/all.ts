import type { Model } from "../model/model.ts";
import { emitCatalogue } from "./catalogue.ts";
import { emitDefinitions } from "./definitions.ts";
import { emitHandlerIndex } from "./handler-index.ts";
import { emitHandlers } from "./handlers.ts";
import { emitRegistration } from "./registration.ts";
import { emitRoster } from "./roster.ts";
import { emitSchemas } from "./schemas.ts";
import type { Files } from "./typescript.ts";

const EMITTERS = [
  emitSchemas,
  emitCatalogue,
  emitRoster,
  emitHandlers,
  emitDefinitions,
  emitRegistration,
  emitHandlerIndex,
];

export function emitAll(model: Model): Files {
  return Object.assign({}, ...EMITTERS.map((emit) => emit(model)));
}
