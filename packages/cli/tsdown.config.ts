import { writeNotices } from '@egps/tooling/notices';
import { defineConfig } from 'tsdown';

// Everything is bundled, in a chunk for each command, because loading many small modules slows the start.
// The dependencies in package.json stay outside, as they read files of their own.
export default defineConfig({
  entry: { egps: 'src/main.ts' },
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  dts: false,
  onSuccess: () => writeNotices('dist'),
  deps: { onlyBundle: false },
});
