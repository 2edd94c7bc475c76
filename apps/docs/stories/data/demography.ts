/** A made-up Demes model: each population is founded by the one before it, and trades migrants with it. */
export function serialFounders(count: number): File {
  const names = Array.from({ length: count }, (_, at) => `P${at + 1}`);
  const demes = names.map((name, at) =>
    at === 0
      ? `  - { name: ${name}, epochs: [{ start_size: 20000 }] }`
      : `  - { name: ${name}, ancestors: [${names[at - 1]}], start_time: ${1000 * (count - at)}, epochs: [{ start_size: 2000, end_size: 12000 }] }`,
  );
  const migrations = names.slice(1).map((name, at) => `  - { demes: [${names[at]}, ${name}], rate: 2e-5 }`);
  const lines = ['time_units: generations', 'demes:', ...demes, 'migrations:', ...migrations, ''];
  return new File([lines.join('\n')], 'serial-founders.yaml');
}
