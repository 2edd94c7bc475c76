// One gene of 37 bases, on either strand: UTR, coding, intron, coding, UTR. The intron splits the third codon.
const ROWS = {
  ref: 'CC ATGGCTC GTAA--GTAG TGAAA---GGGCGATAA TTTTTT',
  ins: 'CC ATGGCAC GTAACCGTAG TTAAACCCGGCCGATAA TTTTTA',
  shift: 'CC ATGGCTC GT----GTAG TGAA----GGGCGATAA TTTTTT',
  stop: 'CC ATGGCGT GTAA--GTAG AGAAA---GGGCGATAA TTT...',
};
const LENGTH = 37;

export const reverse = (text) =>
  [...text]
    .map((letter) => ({ A: 'T', C: 'G', G: 'C', T: 'A' })[letter] ?? letter)
    .toReversed()
    .join('');
export const bases = (text) => text.replace(/[-.]/g, '').length;

/** The gene lies at 101 to 137. */
export const span = (strand, from, to) =>
  strand === '+' ? [100 + from, 100 + to] : [101 + LENGTH - to, 101 + LENGTH - from];
export const plusRows = (strand) =>
  Object.entries(ROWS).map(([name, text]) => [
    name,
    (strand === '+' ? String : reverse)(text.replaceAll(' ', '')),
  ]);

/** In two blocks, out of order, of which one is written on the minus strand. */
export function mafOf(strand, cut = 20) {
  const rows = plusRows(strand);
  const block = (from, to, side) => {
    const start = 100 + bases(rows[0][1].slice(0, from));
    const lines = rows.map(([name, whole]) => {
      const text = whole.slice(from, to);
      return `s ${name}.chr2 ${side === '+' ? start : 1000 - start - bases(text)} ${bases(text)} ${side} 1000 ${side === '+' ? text : reverse(text).toLowerCase()}\n`;
    });
    return `a score=0\n${lines.join('')}\n`;
  };
  return `##maf version=1\n${block(cut, undefined, '-')}${block(0, cut, '+')}`;
}

const line = (strand, type, from, to, phase, attributes) =>
  `${['2', 'x', type, ...span(strand, from, to), '.', strand, phase, attributes].join('\t')}\n`;

export function gtfOf(strand) {
  const of = (id, tag = '') => `gene_id "G1"; transcript_id "${id}"; gene_name "Abc1";${tag}`;
  const main = of('T2', ' tag "basic"; tag "Ensembl_canonical";');
  return [
    ['exon', 1, 37, '.', of('T1')],
    ['exon', 1, 9, '.', main],
    ['CDS', 3, 9, 0, main],
    ['exon', 18, 37, '.', main],
    ['CDS', 18, 28, 2, main],
    ['stop_codon', 29, 31, 0, main],
  ]
    .map((cells) => line(strand, ...cells))
    .join('');
}

export function gff3Of(strand) {
  const lines = [
    ['CDS', 18, 31, 2, 'ID=CDS:P2;Parent=transcript:T2;protein_id=P2'],
    ['gene', 1, 37, '.', 'ID=gene:G1;Name=Abc1;description=a%3Bb'],
    ['lnc_RNA', 1, 37, '.', 'ID=transcript:T1;Parent=gene:G1'],
    ['exon', 1, 37, '.', 'Parent=transcript:T1'],
    ['mRNA', 1, 37, '.', 'ID=transcript:T2;Parent=gene:G1;tag=basic,Ensembl_canonical'],
    ['exon', 1, 9, '.', 'Parent=transcript:T2'],
    ['exon', 18, 37, '.', 'Parent=transcript:T2'],
    ['CDS', 3, 9, 0, 'ID=CDS:P2;Parent=transcript:T2;protein_id=P2'],
  ].map((cells) => line(strand, ...cells));
  return `##gff-version 3\n${lines.join('')}##FASTA\n>2\nACGT\n`;
}

export const textsOf = ({ alignment: { names, sequences } }) =>
  Object.fromEntries(names.map((name, row) => [name, new TextDecoder().decode(sequences[row])]));

export const PARTS = {
  gene: {
    ref: 'CCATGGCTCGTAA--GTAGTGAAA---GGGCGATAATTTTTT',
    ins: 'CCATGGCACGTAACCGTAGTTAAACCCGGCCGATAATTTTTA',
    shift: 'CCATGGCTCGT----GTAGTGAA----GGGCGATAATTTTTT',
    stop: 'CCATGGCGTGTAA--GTAGAGAAA---GGGCGATAATTTNNN',
  },
  exons: {
    ref: 'CCATGGCTCTGAAA---GGGCGATAATTTTTT',
    ins: 'CCATGGCACTTAAACCCGGCCGATAATTTTTA',
    shift: 'CCATGGCTCTGAA----GGGCGATAATTTTTT',
    stop: 'CCATGGCGTAGAAA---GGGCGATAATTTNNN',
  },
  introns: { ref: 'GTAA--GTAG', ins: 'GTAACCGTAG', shift: 'GT----GTAG', stop: 'GTAA--GTAG' },
  cds: {
    ref: 'ATGGCTCTGAAAGGGCGATAA',
    ins: 'ATGGCACTTAAAGGCCGATAA',
    shift: 'ATGGCTCTGAA-GGGCGATAA',
    stop: 'ATGGCGTAGAAAGGGCGATAA',
  },
  // GCN, GGN and CGN. The split CTN is not, as one species has TAG there.
  fourfold: { ref: 'TGA', ins: 'ACA', shift: 'TGA', stop: 'GGA' },
};
