/** A child of an element. `false` and `undefined` are skipped, so that `condition && element` can be passed. */
export type Child = Node | string | false | undefined;
type Attributes = Readonly<Record<string, string | boolean | undefined>>;

/** Drops the children that are `false`, `undefined` or empty. */
export function filterChildren(children: readonly Child[]): (Node | string)[] {
  return children.filter((child): child is Node | string => Boolean(child));
}

/** Builds an element. A string child becomes a text node, so outside text is never parsed as markup. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes,
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  element.append(...filterChildren(children));
  return element;
}

/** Builds a button. The id is required, because focus is restored by id after a render. */
export function button(
  attributes: Attributes & { readonly id: string },
  onClick: () => unknown,
  ...children: readonly Child[]
): HTMLButtonElement {
  const element = el("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", onClick);
  return element;
}

/** The DOM id of a story's row. */
export function getRowId(storyId: string): string {
  return `story-${encodeURIComponent(storyId)}`;
}
