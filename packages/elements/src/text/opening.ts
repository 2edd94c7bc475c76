import type { TextExcerpt, TextView } from '@egps/figures';
import { checkTextExcerpt } from '@egps/figures/internal';
import { memorySource } from '@egps/formats';
import type { ByteSource } from '@egps/formats';
import { openTextFile } from '@egps/formats/internal';
import type { TextFile } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { Input } from '../core/data-element.ts';
import type { JobTask } from '../core/job.ts';
import { readSaved } from '../core/saved.ts';
import { baseName } from '../core/sources.ts';

export interface Opened {
  file: TextFile;
  source: ByteSource;
  /** What it is saved as. */
  name: string;
  /** That of a saved view. */
  view?: TextView | undefined;
}

/** The saved view of anything else is shown as the JSON that it is. */
const OWN_VIEW = /^\{\s*"egps"\s*:\s*\d+\s*,\s*"kind"\s*:\s*"text"/;

async function openExcerpt(
  { name, text, whole }: TextExcerpt,
  view: TextView | undefined,
  task: JobTask,
): Promise<Opened> {
  if (!whole)
    task.onWarning?.(
      `This saved view has only part of ${name}. Its lines are numbered from the start of that part.`,
    );
  const source = memorySource(text, whole ? name : `part-of-${name}`);
  return {
    file: await openTextFile(source, { encoding: 'utf-8' }, task),
    source,
    name: baseName(source),
    view,
  };
}

export async function openInput(input: Input, { encoding }: TextView, task: JobTask): Promise<Opened> {
  if ('model' in input) return openExcerpt(checkTextExcerpt(input.model), undefined, task);
  const [source] = input.sources;
  if (input.sources.length > 1) task.onWarning?.(`Only the first of the files is shown: ${source.name}.`);
  const file = await openTextFile(source, { encoding: encoding === 'auto' ? undefined : encoding }, task);
  if (OWN_VIEW.test(await file.text().string(0, 200))) {
    const { data, view } = await readSaved('text', source, task);
    return openExcerpt(data, view, task);
  }
  if (file.fault && file.text().size === 0) throw new InputError(file.fault, { file: source.name });
  const name = source.name === 'data' ? 'text.txt' : baseName(source);
  return {
    file,
    source,
    name: file.isCompressed ? name.replace(/(\.b?gz)?$/i, (suffix) => (suffix ? '' : '.txt')) : name,
  };
}
