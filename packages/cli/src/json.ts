/** An object as JSON, in pieces and with a table's rows on lines of their own. NaN becomes null. */
export function* jsonText(report: Record<string, unknown>): Generator<string> {
  const entries = Object.entries(report).filter(([, value]) => value !== undefined);
  for (const [index, [key, value]] of entries.entries()) {
    yield `${index === 0 ? '{' : ','}\n  ${JSON.stringify(key)}: `;
    if (Array.isArray(value) && Array.isArray(value[0])) {
      for (const [at, row] of value.entries()) yield `${at === 0 ? '[' : ','}\n    ${JSON.stringify(row)}`;
      yield '\n  ]';
    } else yield JSON.stringify(value);
  }
  yield '\n}\n';
}
