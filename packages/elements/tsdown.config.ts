import { writeNotices } from '@egps/tooling/notices';
import { defineConfig } from 'tsdown';

// The bundle for a script tag. What loads lazily lies in chunks beside it.
export default defineConfig({
  entry: { 'egps-elements': 'dist/index.js' },
  outDir: 'dist/browser',
  platform: 'browser',
  target: 'es2023',
  minify: true,
  dts: false,
  onSuccess: () => writeNotices('dist/browser'),
  deps: { alwaysBundle: [/./], onlyBundle: false },
});
