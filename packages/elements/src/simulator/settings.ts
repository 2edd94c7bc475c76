// The settings of the next run, and of the figure.
import { SIMULATION_OPTIONS } from '@egps/coalescent/internal';
import { MOST_REPLICATES, plainNumber } from '@egps/figures/internal';
import { endOf, referenceOf } from '@egps/formats/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { choice, choiceOf, group, numberBox, tick } from '../ui/controls.ts';
import { optionalNumber } from '../ui/optional-number.ts';
import type { ModelEditor } from './editor.ts';
import type { Fields } from './fields.ts';

const MOST_SAMPLES = 100_000;
const USUAL_SITES = 50;
const SCALES = { linear: 'Linear', log: 'Logarithmic' };
const FORMATS = {
  ms: 'ms',
  egps: 'ms, as the desktop eGPS has it',
  vcf: 'VCF',
  stats: 'A table of statistics',
};

function samples(editor: ModelEditor, fields: Fields): TemplateResult {
  const counts = new Map(Object.entries(editor.view.samples));
  const rows = editor.model.demes.map((deme) => {
    const when = endOf(deme) > 0 ? `, at ${plainNumber(endOf(deme))}` : '';
    const set = (count: number): void =>
      editor.change({ samples: { ...editor.view.samples, [deme.name]: count } });
    return html`<div class="pair sample">
      <span class="clipped" title=${deme.name + when}>${deme.name}<span class="muted">${when}</span></span>
      ${numberBox({ label: `Samples of ${deme.name}`, min: 0, max: MOST_SAMPLES }, counts.get(deme.name) ?? 0, set)}
    </div>`;
  });
  const help =
    "Chromosomes, drawn at each population's most recent time. Those of one that ends in the past are ancient.";
  return fields.any(
    { label: 'Samples', help },
    rows.length > 0 ? rows : html`<p class="muted">There is no population yet.</p>`,
  );
}

function reference(editor: ModelEditor, fields: Fields): TemplateResult {
  const [{ reference: given }, { demes }] = [editor.view, editor.model];
  const isNamed = typeof given === 'string';
  const size = !isNamed
    ? given
    : demes.some(({ name }) => name === given)
      ? referenceOf(editor.model, given)
      : 100_000;
  const sources = [
    { value: '', label: 'Given' },
    ...demes.map(({ name }) => ({ value: name, label: `Of ${name}` })),
  ];
  return fields.any(
    { label: 'Reference size', help: "The N of theta and rho: a size, or a population's latest." },
    html`<div class="pair">
      ${choice('Reference', sources, isNamed ? given : '', (name) => editor.change({ reference: name || Math.max(1, size) }))}
      ${numberBox({ label: 'Reference size', min: 1, max: 1e15, whole: false, disabled: isNamed }, size, (value) => editor.change({ reference: value }))}
    </div>`,
  );
}

function mutations(editor: ModelEditor, fields: Fields): TemplateResult {
  const { theta, segsites } = editor.view;
  const box =
    segsites === null
      ? numberBox({ label: 'Theta', min: 0, max: 1e7, whole: false }, theta, (value) =>
          editor.change({ theta: value }),
        )
      : numberBox({ label: 'Segregating sites', min: 0, max: 1e7 }, segsites, (value) =>
          editor.change({ segsites: value }),
        );
  return fields.any(
    {
      label: 'Mutations',
      help: `Theta is ${SIMULATION_OPTIONS.theta.help} Or give every replicate the same number of segregating sites.`,
    },
    html`<div class="pair">
      ${choiceOf('Mutations', { theta: 'Theta', sites: 'Fixed sites' }, segsites === null ? 'theta' : 'sites', (kind) => editor.change({ segsites: kind === 'theta' ? null : USUAL_SITES }))}${box}
    </div>`,
  );
}

export function runSettings(editor: ModelEditor, fields: Fields): TemplateResult {
  const { view, outputFault } = editor;
  const { replicates, rho, length, seed, trees } = SIMULATION_OPTIONS;
  const more = html`<div class="pair">
      ${fields.number(rho, view.rho, (value) => editor.change({ rho: value }))}
      ${fields.number(length, view.length, (value) => editor.change({ length: value }), { min: 2, whole: true })}
    </div>
    ${fields.any(
      seed,
      optionalNumber('Seed', 'A new one each run', view.seed, (value) => editor.change({ seed: value }), {
        min: 0,
        max: Number.MAX_SAFE_INTEGER,
        whole: true,
      }),
    )}`;
  const output = html`${fields.any(
    { label: 'Format', help: 'What "Run and save" writes, and the copied command too.' },
    choiceOf('Format', FORMATS, view.format, (format) => editor.change({ format })),
  )}
  ${tick('With trees', view.trees, (on) => editor.change({ trees: on }), trees.help)}
  ${outputFault ? html`<p class="fault">${outputFault}</p>` : nothing}`;
  const scales = html`<div class="pair">
    ${fields.any(
      { label: 'Size scale', help: 'A logarithmic width shows small populations beside large ones.' },
      choiceOf('Size scale', SCALES, view.sizeScale, (sizeScale) => editor.change({ sizeScale })),
    )}
    ${fields.any(
      {
        label: 'Time scale',
        help: 'A logarithmic axis shows recent events beside old ones. It is linear near the present.',
      },
      choiceOf('Time scale', SCALES, view.timeScale, (timeScale) => editor.change({ timeScale })),
    )}
  </div>`;
  return html`<section>
      ${samples(editor, fields)} ${reference(editor, fields)} ${mutations(editor, fields)}
      ${fields.number(replicates, view.replicates, (value) => editor.change({ replicates: value }), { min: 1, max: MOST_REPLICATES, whole: true })}
    </section>
    ${group('Recombination and seed', more)} ${group('Saved output', output)} ${group('Scales', scales, true)}`;
}
