import { InputError } from '@egps/runtime';
import { AlignmentLayout } from '../alignment/layout.ts';
import { completeAlignmentView } from '../alignment/view.ts';
import { DistancesLayout } from '../distances/layout.ts';
import { completeDistancesView } from '../distances/view.ts';
import type { Mark, Scene } from '../scene/scene.ts';
import type { Frame } from '../scene/theme.ts';
import { drawTree } from '../tree/draw.ts';
import type { GeneData } from './data.ts';
import { layOutGeneModel } from './model.ts';
import { completeGeneView } from './view.ts';
import type { GeneView } from './view.ts';

const WIDTH = 900;

function lowered(mark: Mark, by: number): Mark {
  const everyY = (numbers: readonly number[], stride: number): number[] =>
    numbers.map((value, at) => (at % stride === 1 ? value + by : value));
  if ('paths' in mark) return { ...mark, paths: mark.paths.map((path) => everyY(path, 2)) };
  if ('centres' in mark) return { ...mark, centres: everyY(mark.centres, 2) };
  if ('boxes' in mark) return { ...mark, boxes: everyY(mark.boxes, 4) };
  if ('down' in mark)
    return { ...mark, down: mark.down.map((stripe) => ({ ...stripe, at: stripe.at + by })) };
  return { ...mark, y: mark.y + by };
}

function stacked(top: Scene, bottom: Scene): Scene {
  const layers = bottom.layers.map(({ clip, marks }) => ({
    ...(clip && { clip: { ...clip, y: clip.y + top.height } }),
    marks: marks.map((mark) => lowered(mark, top.height)),
  }));
  return {
    ...bottom,
    width: Math.max(top.width, bottom.width),
    height: top.height + bottom.height,
    description: `${top.description} ${bottom.description}`,
    layers: [...top.layers, ...layers],
  };
}

function drawResult(
  { alignment, distances, tree, locus }: GeneData,
  view: GeneView,
  frame: Partial<Frame>,
): Scene {
  if (view.show === 'alignment')
    return new AlignmentLayout(alignment).figure(completeAlignmentView(view.alignment), frame);
  if (view.show === 'distances' && distances)
    return new DistancesLayout(distances).figure(completeDistancesView(view.distances), frame);
  if (view.show === 'tree' && tree) return drawTree(tree, view.tree, frame);
  throw new InputError(`the result for ${locus.name} has no ${view.show}`, { remedy: 'Show its alignment' });
}

/** The gene model, above the tree, the distances, the alignment or a row for each species. */
export function drawGene(data: GeneData, given: Partial<GeneView> = {}, frame: Partial<Frame> = {}): Scene {
  const [view, width] = [completeGeneView(given), frame.width ?? WIDTH];
  const model = layOutGeneModel(data, view.show === 'species', { ...frame, width }).scene;
  if (view.show === 'species') return model;
  if (!view.model) return drawResult(data, view, frame);
  const room = frame.height ? { height: Math.max(120, frame.height - model.height) } : {};
  return stacked(model, drawResult(data, view, { ...frame, width, ...room }));
}
