// What the workbench does when an element in a tab tells of something.
import type { AnalysisRun } from '@egps/elements';
import { stemOf } from '@egps/elements/internal';
import { messageOf } from '@egps/runtime/internal';
import type { Shell } from './shell.ts';
import type { Viewer } from './tabs.ts';

/** Writing out more would hold the page up for seconds. */
const MOST_KEPT_VALUES = 8e6;

async function record(shell: Shell, viewer: Viewer, run: AnalysisRun): Promise<void> {
  shell.log.add(`Finished ${run.command ?? run.title}`);
  try {
    const saved = viewer.size! <= MOST_KEPT_VALUES ? await viewer.export!('json') : undefined;
    await shell.history.add(
      run,
      saved && new File([saved], `${run.inputs[0] ? stemOf(run.inputs[0]) : run.name}.egps.json`),
    );
    if (!saved)
      shell.notify(
        'This result is too large for the history, which has only its options. Save it to keep it.',
      );
  } catch (error) {
    shell.notify(`This result is not in the history: ${messageOf(error)}.`, true);
  }
}

export function followElements(shell: Shell): void {
  const { tabs, tasks } = shell;
  const dock = tabs.element;
  const senderOf = (event: Event): Viewer => event.composedPath()[0] as Viewer;
  dock.addEventListener('egps-busy', (event) => {
    const [viewer, tab] = [senderOf(event), tabs.holding(event)];
    tasks.set(
      viewer,
      event.detail.busy && tab ? { title: tab.title, cancel: () => viewer.cancel!() } : undefined,
    );
    tab?.life.signal.addEventListener('abort', () => tasks.set(viewer));
  });
  dock.addEventListener('egps-progress', (event) => tasks.report(senderOf(event), event.detail));
  dock.addEventListener('egps-result', (event) => void record(shell, senderOf(event), event.detail));
  dock.addEventListener('egps-error', ({ detail }) => shell.log.add(`Error: ${detail.message}`));
  dock.addEventListener('egps-open', (event) => {
    event.preventDefault();
    shell.attempt(() => shell.opener.request(event.detail))();
  });
  for (const type of ['egps-load', 'egps-change', 'egps-error', 'egps-select'])
    dock.addEventListener(type, () => shell.update());
}
