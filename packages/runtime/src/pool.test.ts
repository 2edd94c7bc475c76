import { expect, test } from 'vitest';
import { inOrder } from './in-order.ts';
import { withPool } from './pool.ts';
import { createCheckpoint } from './task.ts';

// The worker's side of the protocol is the built `serve`, as real workers bundle it.
const script = `
  import(${JSON.stringify(new URL('../dist/worker.js', import.meta.url).href)}).then(({ serve, InputError, UsageError }) => {
    let factor;
    serve({
      prepare(value) { factor = value; },
      times: (value) => value * factor,
      thread: () => require('node:worker_threads').threadId,
      steps(_, report) { report(0.25); report(0.5); return 'done'; },
      refuse() { throw new InputError('it is bad', { file: 'a.vcf', line: 3, remedy: 'Mend it' }); },
      misuse() { throw new UsageError('Choose another.'); },
      spin() { for (;;); },
    });
  });`;

const collect = async (items) => {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
};

test('every worker is prepared, again when the preparation changes', () =>
  withPool(script, { threads: 3 }, async (pool) => {
    pool.prepare('prepare', 2);
    const doubled = [1, 2].map((value) => pool.run('times', value));
    pool.prepare('prepare', 10);
    const later = [1, 2, 3, 4].map((value) => pool.run('times', value));
    expect(await Promise.all([...doubled, ...later])).toEqual([2, 4, 10, 20, 30, 40]);
  }));

test('uses as many threads as allowed and no more', () =>
  withPool(script, { threads: 3 }, async (pool) => {
    const ids = await Promise.all(Array.from({ length: 12 }, () => pool.run('thread')));
    expect(new Set(ids).size).toBe(3);
  }));

test('passes on progress, and errors with their place', () =>
  withPool(script, {}, async (pool) => {
    const seen = [];
    expect(await pool.run('steps', undefined, { onProgress: (fraction) => seen.push(fraction) })).toBe(
      'done',
    );
    expect(seen).toEqual([0.25, 0.5]);
    await expect(pool.run('refuse')).rejects.toMatchObject({
      name: 'InputError',
      message: 'a.vcf, line 3: it is bad. Mend it.',
      line: 3,
    });
    await expect(pool.run('misuse')).rejects.toMatchObject({
      name: 'UsageError',
      message: 'Choose another.',
    });
  }));

test('cancelling ends a job that never yields', async () => {
  const controller = new AbortController();
  const work = withPool(script, { signal: controller.signal }, async (pool) => {
    await pool.run('thread');
    const spinning = pool.run('spin');
    controller.abort();
    return spinning;
  });
  await expect(work).rejects.toMatchObject({ name: 'AbortError' });
  await expect(createCheckpoint({ signal: controller.signal })()).rejects.toMatchObject({
    name: 'AbortError',
  });
});

test('a worker that cannot start fails its job', async () => {
  await expect(withPool('throw new Error("broken")', {}, (pool) => pool.run('any'))).rejects.toThrow(
    'broken',
  );
  await expect(withPool(script, { threads: 0 }, (pool) => pool.run('any'))).rejects.toThrow('1 or more');
});

test('inOrder keeps the order and the bound', async () => {
  let running = 0;
  let most = 0;
  const slowly = async (delay) => {
    most = Math.max(most, ++running);
    await new Promise((resolve) => setTimeout(resolve, delay));
    running--;
    return delay;
  };
  expect(await collect(inOrder([30, 1, 20, 2, 10, 3], 3, slowly))).toEqual([30, 1, 20, 2, 10, 3]);
  expect(most).toBe(3);
});

test('inOrder throws the earliest failure, not the fastest', async () => {
  function* items() {
    yield 20;
    yield 0;
    throw new Error('items');
  }
  const fail = (delay) =>
    new Promise((_, reject) => setTimeout(() => reject(new Error(`job ${delay}`)), delay));
  await expect(collect(inOrder(items(), 5, fail))).rejects.toThrow('job 20');
  await expect(collect(inOrder(items(), 5, async (item) => item))).rejects.toThrow('items');
});
