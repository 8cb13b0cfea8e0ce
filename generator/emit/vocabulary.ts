import type { Model } from "../model/model.ts";
import { constant, type Files, generatedModule, literal } from "./typescript.ts";

export function emitVocabulary({ vocabulary }: Model): Files {
  return {
    "generated/vocabulary.ts": generatedModule("spec/vocabulary.yaml", [
      constant("vocabulary", `${literal(vocabulary)} as const`),
    ]),
  };
}
