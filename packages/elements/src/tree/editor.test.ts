import { drawFigure, readFigure, toSvg, writeFigure } from '@egps/figures';
import { completeTreeView, restyle, TREE_LAYOUTS } from '@egps/figures/internal';
import { memorySource, parseNewick, writeNewick } from '@egps/formats';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { menuItems } from '../../dist/tree/commands.js';
import { TreeEditor } from '../../dist/tree/editor.js';

const NEWICK = "(((a:1,b:2)90:1,c:1)Apes:1[&&NHX:B=70],(d:1,'e f':1,g:2)80:3,h:1);(a,b);";
const ANSWERS = { names: 'x\ny', name: 'New name', text: 'Text' };

/** An editor as its element holds it, with dialogs that are answered at once. */
function workspaceOf(newick = NEWICK) {
  let view = completeTreeView({ colorTips: 'host' });
  const metadata = {
    columns: ['name', 'host'],
    rows: [
      ['a', 'cat'],
      ['b', 'dog'],
    ],
  };
  const host = {
    view: () => view,
    changed: (settings) => (view = completeTreeView({ ...view, ...settings })),
    selected() {},
  };
  const editor = new TreeEditor({ trees: parseNewick(newick), metadata }, host);
  const ask = {
    open: (_, fields, answer) =>
      answer(
        Object.fromEntries(Object.entries(fields).map(([key, { value }]) => [key, ANSWERS[key] ?? value])),
      ),
  };
  const workspace = { editor, ask, attempt: (action) => action };
  const items = () => menuItems(workspace).flatMap((item) => item.items ?? item);
  const press = (node, label) => {
    editor.selection.pick(typeof node === 'string' ? editor.tree.labels.indexOf(node) : node);
    return items()
      .find((item) => item.label === label)
      .press();
  };
  return {
    editor,
    items,
    press,
    figure: () => ({ kind: 'tree', data: { trees: editor.trees, metadata: editor.metadata }, view }),
  };
}

async function act({ editor, items }, [pick, choice]) {
  editor.selection.pick(pick % editor.tree.labels.length);
  const { view, selection } = editor;
  const actions = [
    ...items()
      .filter(({ label }) => !/Undo|Redo|Icon|table/.test(label))
      .map(({ press }) => press),
    () =>
      editor.change(restyle(view, 'branch', { color: '#ff0000', width: 1 + (pick % 3) }, selection.nodes)),
    () =>
      editor.change(restyle(view, 'label', { bold: pick % 2 > 0 }, pick % 3 ? selection.nodes : undefined)),
    () => editor.change({ layout: TREE_LAYOUTS[pick % 5] }),
    () => editor.change({ tree: pick % editor.trees.length }),
  ];
  try {
    await actions[choice % actions.length]();
  } catch (error) {
    expect(error.message).toMatch(/delete the whole tree|cannot be all the tips/);
  }
}

const anyActions = fc.array(fc.tuple(fc.nat(500), fc.nat(500)), { maxLength: 15, size: 'max' });

test('any run of edits and styles, undone, restores all; and redone, brings all back', async () => {
  await fc.assert(
    fc.asyncProperty(anyActions, async (actions) => {
      const workspace = workspaceOf();
      const { editor, figure } = workspace;
      const start = structuredClone(figure());
      for (const action of actions) await act(workspace, action);
      const end = structuredClone(figure());
      while (editor.history.canUndo) editor.undo();
      expect(figure()).toEqual(start);
      while (editor.history.canRedo) editor.redo();
      expect(figure()).toEqual(end);
    }),
    { numRuns: 200 },
  );
});

test('after any run of edits and styles, saving and loading change nothing', async () => {
  await fc.assert(
    fc.asyncProperty(anyActions, async (actions) => {
      const workspace = workspaceOf();
      for (const action of actions) await act(workspace, action);
      const loaded = await readFigure(memorySource(writeFigure(workspace.figure())));
      expect(loaded).toEqual(workspace.figure());
      expect(toSvg(drawFigure(loaded))).toBe(toSvg(drawFigure(workspace.figure())));
    }),
    { numRuns: 200 },
  );
});

test('styles follow their branches and labels through a new root, and a bar whose clade is split goes', () => {
  const { editor, press } = workspaceOf();
  editor.change(restyle(editor.view, 'branch', { width: 3 }, [[2, 2]]));
  editor.change(restyle(editor.view, 'label', { bold: true }, [[5, 5]]));
  for (const clade of ['Apes', '80']) press(clade, 'Labelled bar…');
  press('a', 'Root on this branch');
  expect(writeNewick(editor.tree)).toBe(
    "(a:0.5,((((d:1,'e f':1,g:2)80:3,h:1):1[&&NHX:B=70],c:1)Apes:1[&&NHX:B=90],b:2):0.5);",
  );
  const { branchStyles, labelStyles, marks } = editor.view;
  const nodes = [branchStyles[0].nodes[0][0], labelStyles[0].nodes[0][0], ...marks.map(({ node }) => node)];
  expect(nodes.map((node) => editor.tree.labels[node])).toEqual(['Apes', 'c', '80']);
  expect(editor.remarks).toEqual(['A bar or a shade was removed, as the new root splits its clade.']);
});

test('a clade that is cut and pasted keeps its style', () => {
  const { editor, press } = workspaceOf('((a:1,b:1):1,(c:1,d:2):1,e:1);');
  editor.change(restyle(editor.view, 'label', { italic: true }, [[3, 3]]));
  press(1, 'Cut');
  press('d', 'Paste on this branch');
  expect(writeNewick(editor.tree)).toBe('((c:1,(d:1,(a:1,b:1):1):1):1,e:1);');
  expect([editor.view.labelStyles[0].nodes, editor.selection.nodes]).toEqual([[[7, 7]], [[5, 7]]]);
});

test('a renamed tip keeps its row of the table', () => {
  const { editor, press } = workspaceOf('(a,b);');
  press('a', 'Rename…');
  expect(editor.prepared.columns.matching).toMatchObject({
    rowOf: new Map([
      [1, ['New name', 'cat']],
      [2, ['b', 'dog']],
    ]),
    strangers: [],
  });
});
