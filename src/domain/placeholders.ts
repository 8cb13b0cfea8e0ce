const ONLY_SLOT = /^\{+[\w .-]+\}+$/;
const NAMED_SLOT = /\{(?:N|ID|URL|DATE|YEAR|TITLE|HEADLINE|PUBLISHER|SOURCE|SUMMARY|PERMALINK|[A-Z]+(?:_[A-Z]+)+)\}/;

/** Whether the text is a template's slot, or still holds one, such as `{HEADLINE}`. */
export function isPlaceholder(text: string): boolean {
  return text.includes("{") && (NAMED_SLOT.test(text) || ONLY_SLOT.test(text));
}
