import { counted } from '@egps/runtime/internal';
import type { Box, Layer, Scene } from '../scene/scene.ts';
import { PAPER } from '../scene/theme.ts';
import type { Frame } from '../scene/theme.ts';
import type { SimulatorData } from './data.ts';
import { sizeKey, timeAxis } from './model-axis.ts';
import { ModelGeometry } from './model-geometry.ts';
import { modelMarks } from './model-marks.ts';
import { overlayMarks } from './model-overlay.ts';
import type { Editing } from './model-overlay.ts';
import { layOutResults } from './results.ts';
import type { Results } from './results.ts';
import type { SimulatorView } from './view.ts';

export interface SimulatorDrawing {
  scene: Scene;
  /** Each is undefined where it is not shown. */
  geometry: ModelGeometry | undefined;
  results: Results | undefined;
}

/** In less, the results go under the model. */
const SIDE_BY_SIDE = 700;
const MARGIN = 10;
const LEAST_MODEL_HEIGHT = 240;

function boxesOf(
  { width, height }: Frame,
  hasModel: boolean,
  hasResults: boolean,
): [model: Box, results: Box] {
  const whole = {
    x: MARGIN,
    y: MARGIN,
    width: width - 2 * MARGIN,
    height: Math.max(LEAST_MODEL_HEIGHT, height) - 2 * MARGIN,
  };
  if (!hasModel || !hasResults) return [whole, whole];
  if (width < SIDE_BY_SIDE) {
    const own = Math.max(LEAST_MODEL_HEIGHT, 0.6 * height);
    return [
      { ...whole, height: own },
      { ...whole, y: own + 2 * MARGIN, height: 0 },
    ];
  }
  const own = Math.round(0.4 * whole.width);
  return [
    { ...whole, width: own },
    { ...whole, x: MARGIN + own + MARGIN, width: whole.width - own - MARGIN },
  ];
}

/** The model beside its runs. With `editing`, it has the builder's outlines, handles and hints. */
export function layOutSimulator(
  { model, runs }: SimulatorData,
  view: SimulatorView,
  frame: Frame,
  editing?: Editing,
): SimulatorDrawing {
  const theme = frame.theme ?? PAPER;
  const hasResults = runs.length > 0 && view.show !== 'model';
  const hasModel = !hasResults || view.show === 'both';
  const [room, resultsRoom] = boxesOf(frame, hasModel, hasResults);
  const plot = {
    x: room.x + 60,
    y: room.y + 6,
    width: Math.max(40, room.width - 68),
    height: room.height - 56,
  };
  const geometry = hasModel ? new ModelGeometry(model, view, plot, editing?.held) : undefined;
  const results = hasResults ? layOutResults(runs, resultsRoom, theme) : undefined;
  const layers: Layer[] = results ? [{ marks: results.marks }] : [];
  if (geometry) {
    const bounds = { ...plot, height: plot.height + 34 };
    layers.push(
      { marks: [...timeAxis(geometry, room.x, theme), ...sizeKey(geometry, theme)] },
      // The top is cut, so that the oldest epochs are open.
      {
        clip: { x: plot.x, y: plot.y + 1, width: plot.width + 8, height: bounds.height },
        marks: modelMarks(geometry, view.samples, bounds, theme),
      },
      { marks: editing ? overlayMarks(geometry, editing, theme) : [] },
    );
  }
  const description = `A history of ${counted(model.demes.length, 'population')}${results ? `, and the distributions of ${counted(runs.length, 'simulated run')}` : ''}`;
  const height = Math.max(room.y + room.height, Math.floor(results?.bottom ?? 0)) + MARGIN;
  return {
    scene: { width: frame.width, height, description, background: theme.background, layers },
    geometry,
    results,
  };
}
