import { readdirSync, readFileSync } from 'node:fs';
import * as analyzer from '@custom-elements-manifest/analyzer';
import type { CustomElementDeclaration, Package } from 'custom-elements-manifest';
import type TypeScript from 'typescript';
import { packagePath } from './elements.ts';

// Its declarations leave out both of its exports.
const { create, ts } = analyzer as unknown as {
  create: (input: { modules: TypeScript.SourceFile[] }) => Package;
  ts: typeof TypeScript;
};

const ELEMENT_CLASS = /^export (abstract )?class (Egps\w+|\w+Element)\b/m;

/** What the comment of each class says, with the `@attr`, `@event` and `@csspart` tags of its ancestors. */
export function analyse(): Map<string, CustomElementDeclaration> {
  const modules = readdirSync(packagePath('src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .map((path) => ({ path: `src/${path}`, text: readFileSync(packagePath(`src/${path}`), 'utf8') }))
    .filter(({ text }) => ELEMENT_CLASS.test(text))
    .map(({ path, text }) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
  const classes = create({ modules })
    .modules.flatMap(({ declarations = [] }) => declarations)
    .filter(({ kind }) => kind === 'class') as CustomElementDeclaration[];
  return new Map(classes.map((declaration) => [declaration.name, declaration]));
}
