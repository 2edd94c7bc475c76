// What people call the columns of a table of samples.

const SAMPLE_WORD =
  /^#?\s*(sample|individual|indiv|indv?|accession|strain|isolate|specimen|name|iid|id)s?([ _.-]?(id|name)s?)?$/i;

const POPULATION_WORD = /^(pop|population|group|cluster|clst)s?([ _.-]?(id|name|code))?$/i;

export function namesSampleColumn(cell: string): boolean {
  return SAMPLE_WORD.test(cell);
}

export function namesPopulationColumn(cell: string): boolean {
  return POPULATION_WORD.test(cell);
}
