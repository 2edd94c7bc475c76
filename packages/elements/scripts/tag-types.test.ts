import { join } from 'node:path';
import manifest from '@egps/elements/custom-elements.json' with { type: 'json' };
import ts from 'typescript';
import { expect, test } from 'vitest';

const OPTIONS = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] };
const FILE = join(import.meta.dirname, 'consumer.ts').replaceAll('\\', '/');
const host = ts.createCompilerHost(OPTIONS);
const parsed = new Map();

/** Compiles a program of one file, so that no other import can lend it a declaration. */
function faultsIn(code) {
  const getSourceFile = (name, version) => {
    if (name === FILE) return ts.createSourceFile(name, code, version);
    if (!parsed.has(name)) parsed.set(name, host.getSourceFile(name, version));
    return parsed.get(name);
  };
  const program = ts.createProgram([FILE], OPTIONS, { ...host, getSourceFile });
  return program
    .getSemanticDiagnostics(program.getSourceFile(FILE))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
}

const declarations = manifest.modules.flatMap((module) => module.declarations);

test.each(declarations)('the entry of $tagName types its tag and the events', ({ tagName, name }) => {
  const code = `
    import { ${name} } from '@egps/elements/${tagName.replace('egps-', '')}';
    const element: ${name} = document.createElement('${tagName}');
    element.addEventListener('egps-load', ({ detail }) => detail.warnings.join());
    element.addEventListener('egps-change', ({ detail }) => (element.view = detail.view));
    element.addEventListener('click', ({ clientX }) => clientX);
    document.addEventListener('egps-error', ({ detail }) => detail.message.length);
    document.body.append(element);`;
  expect(faultsIn(code)).toEqual([]);
});

test('the main entry types every tag, and each kind of selection', () => {
  const code = `
    import * as egps from '@egps/elements';
    ${declarations.map(({ tagName, name }) => `document.createElement('${tagName}') satisfies egps.${name};`).join('\n')}
    const listener = ({ detail }: CustomEvent<{ selection: egps.TreeSelection | null }>) => detail.selection?.tips;
    document.querySelector('egps-tree')!.addEventListener('egps-select', listener);
    document.querySelector('egps-tree')!.removeEventListener('egps-select', listener);
    document.querySelector('egps-deg')!.addEventListener('egps-select', ({ detail }) => detail.selection?.ids);
    document.querySelector('egps-deg')!.addEventListener('egps-select', ({ detail }) => detail.selection?.tips);`;
  expect(faultsIn(code)).toEqual(["Property 'tips' does not exist on type 'ScatterSelection'."]);
});
