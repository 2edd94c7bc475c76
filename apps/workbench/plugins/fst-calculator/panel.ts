import type { PluginHost } from '@egps/elements/plugin';
import { html, nothing, render } from 'lit';
import type { TemplateResult } from 'lit';
import { fStatistics } from './steps.ts';
import type { Genotypes, Step } from './steps.ts';

const GENOTYPES = ['AA', 'Aa', 'aa'];
const NOTE =
  "This is the textbook FST, which takes the counts for whole populations. A window scan uses Hudson's or Weir and Cockerham's estimator, which allow for sampling, so its values differ.";

function faultOf(populations: readonly (readonly number[])[]): string | undefined {
  const wrong = populations.findIndex(
    (counts) => !counts.every((count) => Number.isSafeInteger(count) && count >= 0),
  );
  if (wrong >= 0) return `The counts of population ${wrong + 1} must be whole numbers from 0.`;
  const empty = populations.findIndex((counts) => counts.every((count) => count === 0));
  return empty < 0 ? undefined : `Population ${empty + 1} needs at least one individual.`;
}

const asText = (steps: readonly Step[]): string =>
  steps
    .map(({ title, lines }, at) => `${at + 1}. ${title}\n${lines.map((line) => `   ${line}\n`).join('')}`)
    .join('');

export function calculatorPanel(host: PluginHost): HTMLElement {
  const element = document.createElement('div');
  element.style.cssText = 'display:grid;gap:12px;max-width:760px;justify-items:start';
  const counts = [
    [49, 42, 9],
    [16, 48, 36],
    [30, 40, 30],
  ];
  let [size, message] = [2, ''];

  const box = (own: number[], population: number, at: number): TemplateResult =>
    html`<td>
      <input
        type="number"
        min="0"
        style="width:90px"
        aria-label="${GENOTYPES[at]} in population ${population + 1}"
        value=${own[at]!}
        @input=${({ target }: Event) => {
          own[at] = (target as HTMLInputElement).valueAsNumber;
          update('');
        }}
      />
    </td>`;

  function keep(steps: readonly Step[]): void {
    const options = Object.fromEntries(counts.slice(0, size).map((own, at) => [`population ${at + 1}`, own]));
    host.history
      .add({
        title: 'FST calculator',
        options,
        inputs: [],
        result: new File([asText(steps)], 'fst-steps.txt'),
      })
      .then(
        () => update('It is in the history.'),
        (error: Error) => update(`It was not kept: ${error.message}.`),
      );
  }

  function update(said: string): void {
    message = said;
    const populations = counts.slice(0, size);
    const fault = faultOf(populations);
    const steps = fault ? [] : fStatistics(populations as unknown as Genotypes[]).steps;
    const resize = ({ target }: Event): void => {
      size = (target as HTMLInputElement).checked ? 3 : 2;
      update('');
    };
    render(
      html`<p>
          How much of the variation at one site lies between populations? Give the number of individuals of
          each genotype.
        </p>
        <table>
          <tr>
            <td></td>
            ${GENOTYPES.map((genotype) => html`<th scope="col">${genotype}</th>`)}
          </tr>
          ${populations.map(
            (own, population) =>
              html`<tr>
                <th scope="row">Population ${population + 1}</th>
                ${own.map((_, at) => box(own, population, at))}
              </tr>`,
          )}
        </table>
        <label class="tick"><input type="checkbox" @change=${resize} />A third population</label>
        ${fault ? html`<p class="fault" role="alert">${fault}</p>` : nothing}
        <ol style="display:grid;gap:10px;margin:0;padding-left:20px">
          ${steps.map(({ title, lines }) => html`<li><strong>${title}</strong>${lines.map((line) => html`<p>${line}</p>`)}</li>`)}
        </ol>
        <p class="muted">${NOTE}</p>
        <div class="row">
          <button ?disabled=${fault !== undefined} @click=${() => keep(steps)}>Keep in the history</button
          ><span role="status">${message}</span>
        </div>`,
      element,
    );
  }

  update('');
  return element;
}
