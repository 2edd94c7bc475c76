const COMMON_NAMES = new Map([
  ['human', 'homo_sapiens'],
  ['chimpanzee', 'pan_troglodytes'],
  ['mouse', 'mus_musculus'],
  ['rat', 'rattus_norvegicus'],
  ['dog', 'canis_lupus_familiaris'],
  ['cow', 'bos_taurus'],
  ['pig', 'sus_scrofa'],
  ['chicken', 'gallus_gallus'],
  ['zebrafish', 'danio_rerio'],
]);

/** A species as Ensembl spells it, however it was typed. */
export function speciesKey(name: string): string {
  const key = name.trim().toLowerCase().replace(/\s+/g, '_');
  return COMMON_NAMES.get(key) ?? key;
}
