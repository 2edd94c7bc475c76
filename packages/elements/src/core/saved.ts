import type { Figure } from '@egps/figures';
import { detectFormat } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { InputError } from '@egps/runtime';
import type { Task } from '@egps/runtime';

export function anyFigure(): Promise<typeof import('./any-figure.ts')> {
  return import('./any-figure.ts');
}

/** A saved view, which must be of the element's own kind. */
export async function readSaved<Kind extends Figure['kind']>(
  kind: Kind,
  source: ByteSource,
  task: Task,
): Promise<Figure & { kind: Kind }> {
  const figure = await (await anyFigure()).readFigure(source, task);
  if (figure.kind === kind) return figure as Figure & { kind: Kind };
  throw new InputError(`it is the saved view of a ${figure.kind}`, {
    file: source.name,
    remedy: `Open it in <egps-${figure.kind}>`,
  });
}

/** The same, or undefined for a file that is no saved view. */
export async function readIfSaved<Kind extends Figure['kind']>(
  kind: Kind,
  source: ByteSource,
  task: Task,
): Promise<(Figure & { kind: Kind }) | undefined> {
  return (await detectFormat(source, task)).format === 'saved-view'
    ? readSaved(kind, source, task)
    : undefined;
}

/** A saved view, to hand to the page or to another element. */
export async function savedFile(figure: Figure, stem: string): Promise<File> {
  const text = (await anyFigure()).writeFigure(figure);
  return new File([text], `${stem.replace(/[/\\]/g, '_')}.egps.json`, { type: 'application/json' });
}
