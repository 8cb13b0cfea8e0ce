import { Ajv2020, type ErrorObject } from "ajv/dist/2020.js";
import { fullFormats } from "ajv-formats/dist/formats.js";
import type { Schema } from "./manifest.ts";
import { constraints } from "./schema.ts";

const ajv = new Ajv2020({
  allErrors: true,
  strict: false,
  logger: false,
  validateSchema: false,
  formats: { "date-time": fullFormats["date-time"] },
});

function describe({ instancePath, message, params }: ErrorObject): string {
  const detail = params.additionalProperty ?? params.allowedValues?.join(", ");
  return `${instancePath.slice(1) || "it"} ${message?.replace("NOT", "not")}${detail ? ` (${detail})` : ""}`;
}

/** How a value breaks a resolved schema, or undefined when it does not. */
export function breach(schema: Schema, value: unknown): string | undefined {
  const check = ajv.compile(constraints(schema));
  return check(value) ? undefined : check.errors?.slice(0, 5).map(describe).join("; ");
}
