/**
 * Starts work on up to `lookahead` items at once and yields the results in the items' order.
 * The first failure in that order is the one thrown, so errors do not depend on timing either.
 */
export async function* inOrder<Item, Result>(
  items: AsyncIterable<Item> | Iterable<Item>,
  lookahead: number,
  start: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const running: Promise<Result>[] = [];
  for await (const work of begin(items, start)) {
    // A failure is handled when its turn comes; until then it must not count as unhandled.
    work.result.catch(() => undefined);
    running.push(work.result);
    if (running.length >= lookahead) yield await running.shift()!;
  }
  while (running.length > 0) yield await running.shift()!;
}

/** A failure of the items themselves takes its place in the order, after the work begun before it. */
async function* begin<Item, Result>(
  items: AsyncIterable<Item> | Iterable<Item>,
  start: (item: Item) => Promise<Result>,
): AsyncGenerator<{ result: Promise<Result> }> {
  try {
    for await (const item of items) yield { result: start(item) };
  } catch (error) {
    const result = Promise.reject<Result>(error);
    result.catch(() => undefined);
    yield { result };
  }
}
