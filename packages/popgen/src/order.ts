import { grouped, InputError, quoted } from '@egps/runtime/internal/worker';

interface Place {
  file?: string;
  line?: number;
}

const remedy = 'A scan needs the records in order: sort them with bcftools sort';

export function positionOutOfOrder(
  contig: string,
  position: number,
  previous: number,
  place: Place = {},
): InputError {
  const problem = `position ${grouped(position)} comes after ${grouped(previous)} on contig ${quoted(contig)}`;
  return new InputError(`the VCF is not sorted: ${problem}`, { ...place, remedy });
}

export function contigOutOfOrder(contig: string, previous: string, place: Place): InputError {
  const problem = `contig ${quoted(contig)} appears again after ${quoted(previous)}`;
  return new InputError(`the VCF is not sorted: ${problem}`, { ...place, remedy });
}
