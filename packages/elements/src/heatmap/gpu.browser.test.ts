// The GPU back end, which needs a browser. Here its adapters are software.
import { clusterMatrix, rowDistances } from '@egps/omics';
import { Random } from '@egps/runtime';
import { expect } from 'chai';
import { loaded, textOf } from '../testing/page.ts';

const METRICS = ['euclidean', 'manhattan', 'pearson', 'spearman', 'cosine', 'dot'];

function matrixOf(rows: number, columns: number, missing: number) {
  const random = new Random(rows);
  const names = (count) => Array.from({ length: count }, (_, at) => `n${at}`);
  // Some rows are constant.
  const values = Float64Array.from({ length: rows * columns }, (_, at) =>
    random.uniform() < missing ? NaN : Math.floor(at / columns) % 17 === 5 ? 3 : 3 + random.normal(),
  );
  return { rowNames: names(rows), columnNames: names(columns), values };
}

async function expectAgreement(matrix, metric, backend) {
  const warnings = [];
  const cpu = await rowDistances(matrix, { metric, backend: 'cpu' });
  const gpu = await rowDistances(
    matrix,
    { metric, backend },
    { onWarning: (warning) => warnings.push(warning) },
  );
  expect([gpu.backend, warnings]).to.deep.equal([backend, []]);
  const errors = cpu.values.map((value, at) =>
    Object.is(value, gpu.values[at]) ? 0 : Math.abs(gpu.values[at] - value) / Math.max(1, value),
  );
  // Never exactly the same, or it was not single precision.
  expect(
    errors.reduce((most, error) => Math.max(most, error)),
    metric,
  ).to.be.within(1e-12, 1e-5);
}

/** Runs with some code put before that of each worker. */
async function withWorkersThat(code: string, run: () => Promise<void>) {
  const create = URL.createObjectURL.bind(URL);
  URL.createObjectURL = (script) => create(new Blob([`{${code}};`, script], { type: 'text/javascript' }));
  await run().finally(() => (URL.createObjectURL = create));
}

for (const backend of ['webgpu', 'webgl2']) {
  describe(`distances on ${backend}`, function () {
    this.timeout(120_000);

    it("are the CPU's with more than 1,000 columns, with and without missing values", async () => {
      for (const metric of METRICS)
        await expectAgreement(matrixOf(23, 1301, metric === 'spearman' ? 0.0003 : 0.1), metric, backend);
      for (const metric of ['euclidean', 'pearson'])
        await expectAgreement(matrixOf(23, 1301, 0), metric, backend);
    });

    it("are the CPU's across the edges of tiles", async () => {
      for (const metric of ['euclidean', 'pearson'])
        await expectAgreement(matrixOf(1031, 5, 0.1), metric, backend);
    });
  });
}

describe('the choice of a back end', function () {
  this.timeout(120_000);

  it('is the CPU for a large job if the adapters are software, and the GPU if one is hardware', async () => {
    const matrix = matrixOf(2000, 5001, 0);
    expect((await clusterMatrix(matrix)).backend).to.equal('cpu');
    navigator.gpu.requestAdapter = () =>
      Promise.resolve({ info: { vendor: 'A maker', isFallbackAdapter: false } });
    const warnings = [];
    await withWorkersThat('navigator.gpu.requestAdapter = async () => null', async () => {
      expect(
        (await clusterMatrix(matrixOf(50, 5, 0), {}, { onWarning: (warning) => warnings.push(warning) }))
          .backend,
      ).to.equal('cpu');
      expect(warnings).to.deep.equal([]);
      await clusterMatrix(matrix, {}, { onWarning: (warning) => warnings.push(warning) });
    }).finally(() => delete navigator.gpu.requestAdapter);
    expect(warnings.join()).to.match(/^The GPU \(WebGPU\) failed .* so the CPU is used.$/);
  });

  it('falls from a lost device to WebGL2, and from a context that is lost midway to the CPU', async () => {
    const losing = `
      if (typeof GPUQueue !== 'undefined') {
        const request = GPUAdapter.prototype.requestDevice, submit = GPUQueue.prototype.submit;
        let device, submitted = 0;
        GPUAdapter.prototype.requestDevice = async function (...given) { return device = await request.apply(this, given); };
        GPUQueue.prototype.submit = function (work) { if (++submitted === 3) device.destroy(); submit.call(this, work); };
      }
      const read = WebGL2RenderingContext.prototype.readPixels;
      WebGL2RenderingContext.prototype.readPixels = function (...given) {
        if (given[2] * given[3] > 1000 && (self.reads = (self.reads ?? 0) + 1) === 2) this.getExtension('WEBGL_lose_context').loseContext();
        read.apply(this, given);
      };`;
    const [matrix, warnings] = [matrixOf(1100, 4, 0), []];
    await withWorkersThat(losing, async () => {
      const found = await clusterMatrix(
        matrix,
        { backend: 'gpu' },
        { onWarning: (warning) => warnings.push(warning) },
      );
      expect(found).to.deep.equal(await clusterMatrix(matrix, { backend: 'cpu' }));
    });
    expect(warnings.map((warning) => warning.replace(/failed .*, so/, 'failed, so'))).to.deep.equal([
      'The GPU (WebGPU) failed, so the GPU (WebGL2) is used.',
      'The GPU (WebGL2) failed, so the CPU is used.',
    ]);
  });

  it("is the user's in the element, which says what ran", async () => {
    const heatmap = await loaded('<egps-heatmap controls backend="gpu" cluster="rows"></egps-heatmap>', {
      data: matrixOf(30, 8, 0.05),
    });
    expect(heatmap.clustering().backend).to.equal('webgpu');
    expect(textOf(heatmap, '.remarks')).to.contain('Clustered the rows on the GPU (WebGPU).');
  });
});
