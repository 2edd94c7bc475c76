import { provide, readOutput } from '../inputs.ts';
import { EGPS, succeeds } from '../measure.ts';
import { matrixFile, simulateMatrix } from '../simulated/matrix.ts';
import { requireClose } from '../workload.ts';
import type { Workload } from '../workload.ts';

const [GENES, SAMPLES] = [20_000, 100];
const MATRIX_FILE = matrixFile(GENES, SAMPLES);

const IMPORTS = 'import sys, numpy, fastcluster; from scipy.spatial.distance import pdist';
// Told that it may overwrite the distances, fastcluster makes no copy of them.
const SCRIPT = `${IMPORTS}
x = numpy.loadtxt(sys.argv[1], skiprows=1, usecols=range(1, ${SAMPLES + 1}))
numpy.savetxt("peer.tsv", fastcluster.linkage(pdist(x), "average", preserve_input=False), delimiter="\\t", header="merges")`;

function compareHeights(): string {
  const [ours, theirs] = ['ours.tsv', 'peer.tsv'].map((file) =>
    readOutput(file)
      .trimEnd()
      .split('\n')
      .slice(1)
      .map((line) => Number(line.split('\t')[2])),
  ) as [number[], number[]];
  for (const [at, height] of theirs.entries()) requireClose(`Merge ${at + 1}`, ours[at]!, height, 1e-6);
  return `every height within 1e-6; ${requireClose('the last', ours.at(-1)!, theirs.at(-1)!, 1e-6)}`;
}

export const clusterWorkload: Workload = {
  name: 'cluster',
  async prepare() {
    await provide(MATRIX_FILE, simulateMatrix(GENES, SAMPLES));
    const python =
      ['python3', '/usr/bin/python3'].find((each) => succeeds([each, '-c', IMPORTS])) ?? 'python3';
    const peer = {
      name: 'fastcluster',
      probe: [python, '-c', IMPORTS],
      command: [python, '-c', SCRIPT, MATRIX_FILE],
      compare: compareHeights,
    };
    return [
      {
        title: `${GENES} rows × ${SAMPLES} columns, Euclidean and average`,
        ours: [...EGPS, 'cluster', MATRIX_FILE, '--merges', '-o', 'ours.tsv'],
        peers: [peer],
      },
    ];
  },
};
