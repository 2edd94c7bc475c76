// The library API, by TypeDoc, from the declarations of each package's public entries.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Application, Converter, ReflectionKind } from 'typedoc';
import type { Context, ParameterReflection, TypeDocOptions } from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { escaped, section } from '../markdown.ts';
import type { MarkdownPage } from '../markdown.ts';
import { filesIn, ROOT } from '../paths.ts';
import { placed, read, readLibraryReadmes } from '../sources.ts';

interface Manifest {
  name: string;
  description: string;
  exports?: Record<string, { types?: string }>;
}

/** The elements' own entries only register a tag, and are in the element reference. */
const isLibrary = (entry: string, types: string): boolean =>
  !entry.startsWith('./internal') && !types.endsWith('/register.d.ts');

const PACKAGES = readdirSync(join(ROOT, 'packages'))
  .map((folder) => ({ folder, ...(JSON.parse(read(`packages/${folder}/package.json`).text) as Manifest) }))
  .filter(({ exports }) => exports);

/** By the path of its declarations, an entry as it is imported. */
const ENTRIES = new Map(
  PACKAGES.flatMap(({ folder, name, exports }) =>
    Object.entries(exports!).flatMap(([entry, { types }]) =>
      types && isLibrary(entry, types)
        ? [[join(ROOT, 'packages', folder, types), name + entry.slice(1)] as const]
        : [],
    ),
  ),
);

const OPTIONS: TypeDocOptions & Partial<PluginOptions> = {
  plugin: ['typedoc-plugin-markdown'],
  router: 'module',
  name: 'eGPS',
  readme: 'none',
  logLevel: 'Error',
  entryPoints: [...ENTRIES.keys()].map((path) => path.replaceAll('\\', '/')),
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  excludeProtected: true,
  groupOrder: ['Functions', 'Classes', 'Variables', '*'],
  excludeScopesInPaths: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandObjects: true,
  expandParameters: true,
  sanitizeComments: true,
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeAliasPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  propertyMembersFormat: 'table',
  tableColumnSettings: { hideInherited: true, hideOverrides: true },
};

function tidy(context: Context): void {
  const { project } = context;
  for (const entry of project.getChildrenByKind(ReflectionKind.Module)) {
    const { fileName } = context.getSymbolFromReflection(entry)!.declarations![0]!.getSourceFile();
    entry.name = ENTRIES.get(resolve(fileName))!;
  }
  // The element reference has these.
  for (const own of project.getReflectionsByKind(ReflectionKind.Class))
    if (own.parent?.name === '@egps/elements') project.removeReflection(own);
  // A destructured parameter has no name, and takes the last word of its type's.
  for (const own of project.getReflectionsByKind(ReflectionKind.Parameter) as ParameterReflection[])
    if (own.name === '__namedParameters')
      own.name = /[A-Z][a-z]*$/.exec(String(own.type))?.[0].toLowerCase() ?? 'options';
}

async function typedocPages(): Promise<MarkdownPage[]> {
  const folder = mkdtempSync(join(tmpdir(), 'egps-api-'));
  const [tsconfig, out] = [join(folder, 'tsconfig.json'), join(folder, 'out')];
  const compilerOptions = { strict: true, module: 'NodeNext', lib: ['ES2023', 'DOM'], types: [] };
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files: [...ENTRIES.keys()] }));
  const application = await Application.bootstrapWithPlugins({ ...OPTIONS, tsconfig, out });
  application.converter.on(Converter.EVENT_RESOLVE_BEGIN, tidy);
  const project = await application.convert();
  if (project) await application.generateOutputs(project);
  if (application.logger.hasErrors()) throw new Error('TypeDoc failed.');
  const pages = filesIn(out, '.md')
    .filter((path) => path !== 'README.md')
    .map((path) => ({
      path: `api/${path}`,
      text: readFileSync(join(out, path), 'utf8'),
    }));
  rmSync(folder, { recursive: true });
  return pages;
}

/** A package's page is its README, and then its exports. */
export async function apiPages(): Promise<MarkdownPage[]> {
  const rows = PACKAGES.map(({ folder, name, description }) => [
    `[\`${name}\`](${folder}.md)`,
    escaped(description),
  ]);
  const readmes = new Map(
    readLibraryReadmes()
      .map(placed)
      .map(({ path, text }) => [path, text]),
  );
  return [
    {
      path: 'api/index.md',
      text: `# Library API\n\nThese pages are made from the packages' types. They hold [what stays stable](/architecture.md#what-stays-stable), and no \`/internal\` entry. The elements' classes are in [the element reference](/tags/index.md). See [how to install a package](/installing.md#in-a-project).\n\n${section('Packages', ['package', 'holds'], rows)}`,
    },
    ...(await typedocPages()).map(({ path, text }) => ({
      path,
      text: text.replace(/^# .*/, (title) => readmes.get(path) ?? title),
    })),
  ];
}
