import type { SimulationRun } from '@egps/figures';
import type { JobTask } from '../core/job.ts';
import { discard } from '../core/sink.ts';
import type { Sink } from '../core/sink.ts';
import { simulateRun } from './running.ts';
import type { Recipe } from './running.ts';

/** The simulations that are shown. A new one takes the place of those that are not kept. */
export class Runs {
  /** From the oldest. */
  all: readonly SimulationRun[] = [];

  readonly #changed: () => void;
  #count = 0;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** The numbering goes on from theirs. */
  reset(runs: readonly SimulationRun[]): void {
    this.all = runs;
    this.#count = Math.max(0, ...runs.map(({ label }) => Number(/^Run (\d+)$/.exec(label)?.[1] ?? 0)));
  }

  add(runs: readonly SimulationRun[]): void {
    this.#set([...this.all.filter(({ kept }) => kept), ...runs]);
  }

  /** With no change, it is removed. */
  update(run: SimulationRun, change?: Partial<SimulationRun>): void {
    this.#set(this.all.flatMap((each) => (each !== run ? [each] : change ? [{ ...run, ...change }] : [])));
  }

  nextLabel(): string {
    return `Run ${++this.#count}`;
  }

  /** Shows a run as it grows, and gives it unless the user has removed it. A sink gets its output. */
  async simulate(
    recipe: Recipe,
    label: string,
    sink: Sink | undefined,
    task: JobTask,
  ): Promise<SimulationRun | undefined> {
    let isShown = false;
    // It is known by its settings, since the user may rename, keep or remove it as it goes.
    const isOwn = ({ settings }: SimulationRun): boolean => settings === recipe.settings;
    const show = (done: Pick<SimulationRun, 'statistics' | 'spectrum'>): void => {
      if (isShown) this.#set(this.all.map((run) => (isOwn(run) ? { ...run, ...done } : run)));
      else if (!task.signal.aborted)
        this.#set([
          ...this.all.filter((run) => run.kept && !isOwn(run)),
          { label, kept: false, ...recipe, ...done },
        ]);
      isShown = true;
    };
    await (sink ?? discard)(simulateRun(recipe, sink !== undefined, show, task));
    return this.all.find(isOwn);
  }

  #set(runs: readonly SimulationRun[]): void {
    this.all = runs;
    this.#changed();
  }
}
