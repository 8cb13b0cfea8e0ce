import { allHandled, type Model } from "../model/model.ts";
import { byKind } from "./handlers.ts";
import { constant, type Files, generatedModule, importing, MANIFEST } from "./typescript.ts";

export function emitHandlerIndex(model: Model): Files {
  const members = byKind(model, ({ ids }) => (ids.key === ids.handler ? ids.key : `${ids.key}: ${ids.handler}`));
  return {
    "src/handlers/index.generated.ts": generatedModule(MANIFEST, [
      ...importing(["Handlers"], "../../generated/handlers.ts", true),
      ...importing(["Context"], "./context.ts", true),
      ...allHandled(model).flatMap(({ ids }) => importing([ids.handler], `./${ids.file}`)),
      constant("handlers", members, { type: "Handlers<Context>" }),
    ]),
  };
}
