// The choice of a back end, and the fall from one to the next.
import type { Task } from '@egps/runtime';
import { inOrder, messageOf, threadCount, withPool } from '@egps/runtime/internal';
import cpuWorker from '../generated/cpu-worker.ts';
import { findAdapters } from './adapters.ts';
import type { GpuApi } from './adapters.ts';
import type { Triangle } from './band.ts';
import type { DistanceJobs } from './cpu.worker.ts';
import { BACKEND_LABELS } from './options.ts';
import type { Backend, RowDistanceOptions } from './options.ts';
import type { RowData } from './rows.ts';
import { CPU_TILE, GPU_TILE } from './tiles.ts';

/** Takes the triangle's rows from `top`, in `distanceUnit`. It gives the array back. After a failure they come again from the start. */
export type TakeBand = (top: number, values: Triangle) => Promise<Triangle> | Triangle;

/** Pairs times columns, from which a GPU is worth its start. */
const LARGE_JOB = 1e10;
/** Each worker has the values, and up to three planes of them. */
const WORKERS_BYTES = 2e9;

async function apisFor(
  { values, width }: RowData,
  backend: RowDistanceOptions['backend'],
  task: Task,
): Promise<GpuApi[]> {
  if (backend === 'cpu' || (backend === 'auto' && values.length ** 2 / (2 * width) < LARGE_JOB)) return [];
  const suited = (await findAdapters()).filter(({ api, isHardware }) =>
    backend === 'auto' ? isHardware : backend === 'gpu' || backend === api,
  );
  if (suited.length === 0 && backend !== 'auto')
    task.onWarning?.('That GPU is not to be had here, so the CPU is used.');
  return suited.map(({ api }) => api);
}

async function measureOn(
  backend: Backend,
  data: RowData,
  isSingle: boolean,
  take: TakeBand,
  task: Task,
): Promise<void> {
  const count = data.values.length / data.width;
  const [script, { height }] =
    backend === 'cpu'
      ? [cpuWorker, CPU_TILE]
      : [(await import('../generated/gpu-worker.ts')).default, GPU_TILE];
  const affordable = Math.max(1, Math.floor(WORKERS_BYTES / (4 * data.values.byteLength)));
  const threads = backend === 'cpu' ? Math.min(affordable, threadCount(task)) : 1;
  await withPool<DistanceJobs, void>(script, { ...task, threads }, async (pool) => {
    pool.prepare('prepare', Object.assign({ api: backend }, data));
    const tops = Array.from({ length: Math.ceil(count / height) }, (_, band) => band * height);
    const spare: ArrayBuffer[] = [];
    const bands = inOrder(tops, backend === 'cpu' ? 4 * pool.size : 2, async (top) => {
      const buffer = spare.pop() ?? new ArrayBuffer((isSingle ? 4 : 8) * Math.min(height, count) * count);
      return { top, values: await pool.run('measure', { top, isSingle, buffer }, { transfer: [buffer] }) };
    });
    for await (const { top, values } of bands) {
      spare.push((await take(top, values)).buffer);
      task.onProgress?.({ stage: 'Measuring distances', fraction: Math.min(1, (top + height) / count) ** 2 });
    }
  });
}

/** Gives the back end that did it. */
export async function measureRows(
  data: RowData,
  backend: RowDistanceOptions['backend'],
  isSingle: boolean,
  take: TakeBand,
  task: Task,
): Promise<Backend> {
  const apis = await apisFor(data, backend, task);
  for (const [at, api] of apis.entries()) {
    try {
      await measureOn(api, data, isSingle, take, task);
      return api;
    } catch (error) {
      task.signal?.throwIfAborted();
      task.onWarning?.(
        `The ${BACKEND_LABELS[api]} failed (${messageOf(error)}), so the ${BACKEND_LABELS[apis[at + 1] ?? 'cpu']} is used.`,
      );
    }
  }
  await measureOn('cpu', data, isSingle, take, task);
  return 'cpu';
}
