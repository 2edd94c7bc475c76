// Load this lazily.
import { InputError } from '@egps/runtime';
import { messageOf } from '@egps/runtime/internal';
import { parse, stringify, YAMLParseError } from 'yaml';

/** JSON is YAML too. */
export function parseYaml(text: string, file: string): unknown {
  try {
    return parse(text, { merge: true, logLevel: 'error' });
  } catch (error) {
    const line = error instanceof YAMLParseError ? error.linePos?.[0].line : undefined;
    throw new InputError(`it is not sound YAML (${messageOf(error).replace(/ at line \d[^]*|\n[^]*/, '')})`, {
      file,
      line,
    });
  }
}

/** Much that reads Demes takes YAML 1.1, in which a bare `no` or `y` is no name. */
export function yamlOf(value: unknown): string {
  return stringify(value, { version: '1.1', aliasDuplicateObjects: false });
}
