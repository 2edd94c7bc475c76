// Takes the README's screenshot again, after `npm run build`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import UPNG from 'upng-js';
import { ROOT } from './paths.ts';
import { openCamera } from './pictures.ts';

/** A palette keeps the committed file small. */
const COLORS = 256;

const camera = await openCamera();
const picture = await camera.take(['Press the example **A selective sweep**.']).finally(() => camera.close());
const image = UPNG.decode(new Uint8Array(picture).buffer);
const packed = UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, COLORS);
writeFileSync(join(ROOT, 'docs/workbench.png'), new Uint8Array(packed));
