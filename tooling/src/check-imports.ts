// `npm run check:imports`: holds the source of every package and app to the import rules.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { importFault, libraryFault } from './import-rules.ts';

const NOT_SHIPPED = /\.test\.ts$|\/(testing|generated)\//;

function faultsIn(folder: string, owner: string): { files: number; faults: string[] } {
  const paths = readdirSync(`${folder}/src`, { recursive: true, encoding: 'utf8' });
  const files = paths
    .map((path) => `${folder}/src/${path.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.ts') && !NOT_SHIPPED.test(file));
  const faults = files.flatMap((file) => {
    const { importedFiles, libReferenceDirectives } = ts.preProcessFile(readFileSync(file, 'utf8'));
    const library = libraryFault(
      owner,
      libReferenceDirectives.map(({ fileName }) => fileName),
    );
    const imports = importedFiles.flatMap(({ fileName }) => {
      const fault = importFault(file, fileName);
      return fault ? [`${file} imports ${fileName}, but ${fault}`] : [];
    });
    return library ? [`${file}: ${library}`, ...imports] : imports;
  });
  const config = ts.getParsedCommandLineOfConfigFile(
    `${folder}/tsconfig.json`,
    {},
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined },
  );
  const library = libraryFault(owner, config?.options.lib ?? ['dom']);
  return {
    files: files.length,
    faults: library ? [`${folder}/tsconfig.json: ${library}`, ...faults] : faults,
  };
}

const results = ['packages', 'apps'].flatMap((top) =>
  readdirSync(top)
    .filter((owner) => existsSync(`${top}/${owner}/src`))
    .map((owner) => faultsIn(`${top}/${owner}`, owner)),
);
const faults = results.flatMap((result) => result.faults);
for (const fault of faults) console.error(fault);
console.log(
  `Import rules: ${faults.length} faults in ${results.reduce((sum, { files }) => sum + files, 0)} files.`,
);
process.exitCode = faults.length > 0 ? 1 : 0;
