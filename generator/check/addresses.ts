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

/** Every address of a template over one enum. Those of any other template are for its handler to list. */
export function enumAddresses({ uri, arguments: [variable, ...others] }: ResourceModel): string[] {
  if (!variable || others.length > 0) return [];
  return Object.keys(variable.choices ?? {}).map((value) =>
    uri.replace(`{${variable.name}}`, encodeURIComponent(value)),
  );
}
