// These reach the code of every alignment format, so they load only for a file that is not Newick, or to save one.
export { listMafSpecies, readTrees, readVcfHeader, writeTrees } from '@egps/formats';
export { ANCESTORS, readKinds } from '@egps/formats/internal';
