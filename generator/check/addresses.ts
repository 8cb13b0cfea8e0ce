import type { ResourceModel } from "../model/model.ts";

/** The values of a template's variables in an address, or undefined when the address is not one of its own. */
export function variablesIn(address: string, resource: ResourceModel): Record<string, string> | undefined {
  const pattern = resource.uri.replace(/[.+]/g, "\\$&").replace(/\{(\w+)\}/g, "(?<$1>[^/]+)");
  const match = new RegExp(`^${pattern}$`).exec(address);
  if (!match) return undefined;
  const values = Object.fromEntries(
    Object.entries(match.groups ?? {}).map(([name, value]) => [name, decodeURIComponent(value)]),
  );
  const allowed = resource.arguments.every(
    ({ name, choices }) => !choices || Object.hasOwn(choices, values[name] ?? ""),
  );
  return allowed ? values : undefined;
}

/** The addresses that the manifest alone determines: a plain one, or a template of enums with every value. */
export function fixedAddresses(resource: ResourceModel): string[] {
  return resource.arguments.reduce(
    (addresses, { name, choices = {} }) =>
      addresses.flatMap((address) =>
        Object.keys(choices).map((value) => address.replace(`{${name}}`, encodeURIComponent(value))),
      ),
    [resource.uri],
  );
}
