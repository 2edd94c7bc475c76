/** `1,234 samples`, or `1 sample`. */
export function counted(count: number, singular: string, plural: string = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

/** A whole number with thousands separators. `Intl` would add to the command's start-up time. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** A user's text made fit for a message: in quotes, short, with control characters spelt out. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text);
}

/** The first few names, and how many more there are. */
export function listed(names: readonly string[], shown: number = 5): string {
  const more = names.length > shown ? ` and ${grouped(names.length - shown)} more` : '';
  return names.slice(0, shown).map(quoted).join(', ') + more;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
