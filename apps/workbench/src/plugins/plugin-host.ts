// The workbench, as a plugin sees it.
import type { PluginFile, PluginHost } from '@egps/elements/plugin';
import type { DataFile } from '../data/data-file.ts';
import type { Shell } from '../shell.ts';
import type { PluginFacts } from './facts.ts';

export function hostFor(
  { name, accepts }: PluginFacts,
  shell: Shell,
  signal: AbortSignal,
  fail: (error: unknown) => void,
): PluginHost {
  const { data, history } = shell;
  const known = new WeakMap<DataFile, PluginFile>();
  const accepted = (files: readonly DataFile[]): PluginFile[] =>
    files.flatMap((file) => {
      const { source, description } = file;
      if (!description || !accepts.includes(description.type)) return [];
      if (!known.has(file))
        known.set(file, {
          name: source.name,
          type: description.type,
          format: description.format,
          source: { ...source },
        });
      return known.get(file)!;
    });
  return {
    apiVersion: 1,
    signal,
    files: {
      all: () => accepted(data.files),
      selected: () => accepted(data.selected),
      onChange: (listener) =>
        data.addEventListener('change', () => void Promise.resolve().then(listener).catch(fail), { signal }),
      import: (what) => shell.importer.pick(what === 'folder'),
    },
    runTask: (title, work, own) => shell.tasks.run(`${name}: ${title}`, work, signal, ...(own ? [own] : [])),
    open: (file) => shell.attempt(() => shell.opener.receive(file))(),
    history: {
      add: ({ title, options, inputs, result }) =>
        history.add(
          { title: String(title), options: { ...options }, inputs: inputs.map(({ source }) => source) },
          result,
        ),
      list: () =>
        history.records.map(({ title, time, options, command, note }) => ({
          title,
          time,
          options: structuredClone(options),
          command,
          note,
        })),
    },
  };
}
