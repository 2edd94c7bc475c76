import { rowDistances } from '@egps/omics';
import type { Backend, Metric } from '@egps/omics';
import { findAdapters } from '@egps/omics/internal';
import { Random } from '@egps/runtime';

const [form, results, status] = [
  document.forms[0]!,
  document.querySelector('tbody')!,
  document.querySelector('[role=status]')!,
];

const namesOf = (length: number): string[] => Array.from({ length }, (_, at) => String(at));

async function run(rows: number, columns: number, metric: Metric): Promise<void> {
  const random = new Random(1);
  const matrix = {
    rowNames: namesOf(rows),
    columnNames: namesOf(columns),
    values: new Float64Array(rows * columns).map(() => random.normal()),
  };
  const adapters = (await findAdapters()).map(({ api, name, isHardware }): [Backend, string] => [
    api,
    `${name}${isHardware ? '' : ' (software)'}`,
  ]);
  let cpu: { seconds: number; values: Float64Array } | undefined;
  for (const [backend, device] of [
    ['cpu', `${navigator.hardwareConcurrency} threads`] as const,
    ...adapters,
  ]) {
    const [started, warnings] = [performance.now(), [] as string[]];
    const { values, backend: ran } = await rowDistances(
      matrix,
      { metric, backend },
      {
        onProgress: ({ fraction = 0 }) => (status.textContent = `${backend}: ${Math.round(100 * fraction)}%`),
        onWarning: (warning) => warnings.push(warning),
      },
    );
    const seconds = (performance.now() - started) / 1000;
    cpu ??= { seconds, values };
    const difference = cpu.values.reduce(
      (most, value, at) => Math.max(most, Math.abs(values[at]! / value - 1)),
      0,
    );
    const cells =
      ran === backend
        ? [seconds.toFixed(2), `${(cpu.seconds / seconds).toFixed(2)}×`, difference.toExponential(1)]
        : warnings;
    const line = results.insertRow();
    for (const text of [backend, device, ...cells]) line.insertCell().textContent = text;
  }
  status.textContent = adapters.length > 0 ? 'Done.' : 'Done. This browser offers no GPU.';
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const given = new FormData(form);
  results.replaceChildren();
  form.inert = true;
  run(Number(given.get('rows')), Number(given.get('columns')), given.get('metric') as Metric)
    .catch((error: unknown) => (status.textContent = String(error)))
    .finally(() => (form.inert = false));
});
