import { scaleTitle, shortNumber } from '@egps/figures/internal';
import type { Heatmap, Spot } from '@egps/figures/internal';
import type { Axis } from '@egps/omics';
import { counted } from '@egps/runtime/internal';
import { html } from 'lit';
import type { TemplateResult } from 'lit';

type Fact = [name: string, value: string];

const MOST_FACTS = 8;

function factsOf(heatmap: Heatmap, axis: Axis, place: number, isBrief: boolean): Fact[] {
  const { strips, annotations } = heatmap[axis];
  // Where a row has few annotations, one is likely its description.
  const told = isBrief && annotations.length > 2 ? strips : annotations;
  return told
    .flatMap(({ name, values }): Fact[] => (values[place] ? [[name, values[place]]] : []))
    .slice(0, MOST_FACTS);
}

function card(title: string, facts: readonly Fact[]): TemplateResult {
  return html`<strong>${title}</strong
    >${facts.map(([name, value]) => html`<div class="row"><span class="muted key">${name}</span><span class="fact">${value.slice(0, 160)}</span></div>`)}`;
}

export function detailsOf(heatmap: Heatmap, spot: Spot): TemplateResult | undefined {
  if (spot.part === 'gap' || spot.part === 'divider') return undefined;
  if (spot.part === 'fork')
    return card(counted(spot.fork.places[1] - spot.fork.places[0], spot.axis.slice(0, -1)), [
      ['Height', shortNumber(spot.fork.height)],
    ]);
  if (spot.part !== 'cell')
    return card(
      heatmap[spot.axis].names[spot.place]!,
      factsOf(heatmap, spot.axis, spot.place, spot.part === 'strip'),
    );
  const [{ row, column }, title] = [spot, scaleTitle(heatmap.view)];
  const values: Fact[] = [['Value', shortNumber(heatmap.originalAt(row, column), 10)]];
  if (title !== 'Value') values.push([title, shortNumber(heatmap.valueAt(row, column))]);
  return card(`${heatmap.rows.names[row]} · ${heatmap.columns.names[column]}`, [
    ...values,
    ...factsOf(heatmap, 'rows', row, true),
    ...factsOf(heatmap, 'columns', column, true),
  ]);
}
