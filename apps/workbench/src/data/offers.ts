// Which tools suit some files, and how each would take them.
import type { DataFile } from './data-file.ts';
import type { Tool } from '../tools/tool.ts';
import { PARTNER_USES } from './data-store.ts';

export interface Offer {
  tool: Tool;
  /** The files of each of its results. */
  runs: DataFile[][];
}

const typeOf = ({ description }: DataFile): string => description?.type ?? '';

function suits(tool: Tool, { description, fault }: DataFile): boolean {
  return description
    ? tool.suits(description)
    : (fault === undefined ? tool.takesUnread : tool.takesUnknown) === true;
}

/** A tool takes those of the files that suit it: those of one type together if it can, and else each by itself. */
export function offersFor(
  tools: readonly Tool[],
  selected: readonly DataFile[],
  separately: boolean = false,
): Offer[] {
  const leading = selected.filter((file) => !Object.hasOwn(PARTNER_USES, typeOf(file)));
  // Beside what they serve, partners are no input of their own. A file of no known format may be a list like them.
  const files = leading.some(({ description }) => description) ? leading : selected;
  const offers = tools.flatMap((tool) => {
    const [runs, together] = [[] as DataFile[][], new Map<string, DataFile[]>()];
    for (const file of files.filter((each) => suits(tool, each))) {
      const joins =
        !separately &&
        (file.description ? tool.suitsAmongOthers?.(file.description) : 'suitsAmongOthers' in tool);
      const key = (tool.mixesTypes ?? tool.takesUnknown) ? '' : typeOf(file);
      if (joins && together.has(key)) together.get(key)!.push(file);
      else runs.push([file]);
      if (joins && !together.has(key)) together.set(key, runs.at(-1)!);
    }
    return runs.length > 0 ? [{ tool, runs }] : [];
  });
  const leads = ({ tool, runs }: Offer): number => Number(tool.leads?.(runs[0]![0]!) ?? false);
  return offers.toSorted((a, b) => leads(b) - leads(a));
}
