import { CHROMIUM_FLAGS, ensureChromium, SOFTWARE_GPU_FLAGS } from '@egps/tooling/chromium';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import { sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';

// The tests load the built bundle, as a page with a script tag does.
export default {
  files: 'src/**/*.browser.test.ts',
  rootDir: '../..',
  hostname: '127.0.0.1',
  nodeResolve: true,
  concurrency: 1,
  plugins: [esbuildPlugin({ ts: true }), sendKeysPlugin(), sendMousePlugin()],
  browsers: [
    chromeLauncher({
      launchOptions: {
        executablePath: await ensureChromium(),
        args: [...CHROMIUM_FLAGS, ...SOFTWARE_GPU_FLAGS],
      },
    }),
  ],
  testFramework: { config: { timeout: 30_000 } },
};
