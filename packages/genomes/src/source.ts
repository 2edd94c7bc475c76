import type { Gene, Intervals } from '@egps/formats';
import { intersect } from '@egps/formats/internal';
import type { Task } from '@egps/runtime';
import type { Block } from './blocks.ts';

export interface FoundGene {
  gene: Gene;
  /** The name by which the source knows the query species, and that of its assembly. */
  species?: string | undefined;
  assembly?: string | undefined;
}

export interface BlockQuery extends Pick<FoundGene, 'species'> {
  contig: string;
  intervals: Intervals;
  /** The other species that are wanted. A source may give more. */
  keep: readonly string[] | undefined;
}

export interface FoundBlocks {
  /** The query species. */
  species: string;
  assembly?: string | undefined;
  blocks: Block[];
  /** Every species that the source is known to have. */
  known: string[];
  /** Whether the blocks have all species, whichever were wanted. */
  isWhole: boolean;
}

/** Where genes and genome alignments come from. Make one with `ensemblSource` or `localSource`: its members may change. */
export interface GenomeSource {
  /** For notes, as in "from …". */
  label: string;
  findGene(name: string, task: Task): Promise<FoundGene>;
  findBlocks(query: BlockQuery, task: Task): Promise<FoundBlocks>;
}

/** The same source, which does not fetch or read again what its last answers hold. */
export function remembering(source: GenomeSource): GenomeSource {
  type Held<Question, Answer> = { question: Question; answer: Answer; warnings: string[] } | undefined;
  function remember<Question, Answer>(
    ask: (question: Question, task: Task) => Promise<Answer>,
    covers: (held: Question, asked: Question, answer: Answer) => boolean,
  ): typeof ask {
    let held: Held<Question, Answer>;
    return async (question, task) => {
      if (!held || !covers(held.question, question, held.answer)) {
        const warnings: string[] = [];
        const answer = await ask(question, { ...task, onWarning: (message) => warnings.push(message) });
        held = { question, answer, warnings };
      }
      for (const warning of held.warnings) task.onWarning?.(warning);
      return held.answer;
    };
  }
  return {
    label: source.label,
    findGene: remember(source.findGene.bind(source), (held, asked) => held === asked),
    findBlocks: remember(
      source.findBlocks.bind(source),
      (held, { contig, intervals, keep, species }, { isWhole }) =>
        held.contig === contig &&
        held.species === species &&
        intersect(held.intervals, intervals).join() === intervals.join() &&
        (isWhole || keep?.every((name) => held.keep!.includes(name)) === true),
    ),
  };
}
