import type { CircView, Scene } from '@egps/figures';
import { circOptionsOf, printCirc, toPdfPages } from '@egps/figures/internal';
import type { CircPages } from '@egps/figures/internal';
import { writeTable } from '@egps/formats';
import { isoformTable, reconstructAll } from '@egps/omics/internal';
import { UsageError } from '@egps/runtime';
import type { Task } from '@egps/runtime';
import { createCheckpoint } from '@egps/runtime/internal';
import { textBlob } from '../core/files.ts';

/** A page for each circRNA that the filters keep. */
export function allAsPdf(pages: CircPages, view: CircView, task: Task): Promise<Blob> {
  const [kept, checkpoint] = [pages.kept(view), createCheckpoint(task)];
  if (kept.length === 0) throw new UsageError('No circRNA passes the filters.');
  async function* scenes(): AsyncGenerator<Scene> {
    for (const [at, circle] of kept.entries()) {
      task.onProgress?.({ stage: 'Drawing', fraction: at / kept.length });
      await checkpoint();
      yield printCirc(pages, [circle], view);
    }
  }
  return toPdfPages(scenes());
}

/** What `egps circ` writes. It needs the library. */
export async function isoformsAsTsv(pages: CircPages, view: CircView, task: Task): Promise<Blob> {
  const kept = new Set(pages.kept(view));
  const { circles, library } = pages.data;
  const done = await reconstructAll(
    circles.filter((circle) => kept.has(circle)),
    library!,
    circOptionsOf(view),
    task,
  );
  return textBlob(writeTable(isoformTable(done)));
}
