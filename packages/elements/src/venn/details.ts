import { percentOf } from '@egps/figures/internal';
import type { Comparison, SetsItem } from '@egps/figures/internal';
import { memberText } from '@egps/formats/internal';
import { queryOverlaps } from '@egps/omics';
import { countedIn, totalCount } from '@egps/omics/internal';
import { grouped } from '@egps/runtime/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { intersectionsOf, itemName } from './selection.ts';

const NAMED_MEMBERS = 4;

/** The content of a tooltip. */
export function detailsOf(comparison: Comparison, item: SetsItem): TemplateResult {
  const { overlaps } = comparison;
  const parts = intersectionsOf(comparison, [item]);
  const count = totalCount(parts);
  const inclusive = 'sets' in item ? totalCount(queryOverlaps(overlaps, { in: item.sets, out: [] })) : count;
  const some = parts.flatMap(({ members }) => members.slice(0, NAMED_MEMBERS + 1)).map(memberText);
  return html`<strong>${itemName(comparison, item)}</strong>
    <p>${countedIn(overlaps, count)}, ${percentOf(count, overlaps.union)} of the union</p>
    ${inclusive > count ? html`<p>${grouped(inclusive)} with those that are in other sets too</p>` : nothing}
    <p class="muted">
      ${some.slice(0, NAMED_MEMBERS).join(', ')}${some.length > NAMED_MEMBERS ? ', …' : ''}
    </p>`;
}
