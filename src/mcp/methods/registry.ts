// Joins the generated definitions to the hand-written handlers.

import { register } from "../../../generated/registration.ts";
import { handlers } from "../../handlers/index.generated.ts";

/** The manifest's tools, resources and prompts, each with its handler. */
export const registry = register(handlers);
