import type { MarkedExtension, TokenizerAndRendererExtension } from 'marked';
import temml from 'temml';

function formula(level: 'block' | 'inline', pattern: RegExp): TokenizerAndRendererExtension {
  const displayMode = level === 'block';
  return {
    name: `${level}-formula`,
    level,
    start: (source) => source.indexOf(displayMode ? '\n$$' : '$'),
    tokenizer(source) {
      const [raw, tex] = pattern.exec(source) ?? [];
      return raw ? { type: `${level}-formula`, raw, tex } : undefined;
    },
    renderer({ tex }) {
      const mathml = temml.renderToString(tex as string, { displayMode, throwOnError: true });
      return displayMode ? `<p class="formula">${mathml}</p>` : mathml;
    },
  };
}

/** TeX between dollar signs, as MathML. */
export const FORMULAS: MarkedExtension = {
  extensions: [formula('block', /^\$\$\n([^$]+)\$\$\n/), formula('inline', /^\$([^$\n]+)\$/)],
};
