// Commands that change only how the tree looks.
import type { NodeMark } from '@egps/figures';
import { clearStyles, hasAny, markAt, rangesWhere, remark, restyle, SHAPES } from '@egps/figures/internal';
import type { Changes } from '@egps/figures/internal';
import { InputError } from '@egps/runtime';
import { FoldVertical } from 'lucide';
import { pickFiles } from '../core/files.ts';
import { hasClades, hasSome } from './command.ts';
import type { Command } from './command.ts';
import type { TreeEditor } from './editor.ts';

const COLOR = '#0072b2';
const ICON_SIZE = 32;
/** Enough for a large icon in print. */
const ICON_PIXELS = 400;

function mark(editor: TreeEditor, nodes: readonly number[], changes: Changes<NodeMark>): void {
  editor.change(remark(editor.view, nodes, changes));
}

/** The selected nodes that have a mark of some kind. */
function marked({ prepared, view, selection }: TreeEditor, kind: keyof NodeMark): NodeMark[] {
  return prepared.marks(view).filter((each) => each[kind] !== undefined && selection.has(each.node));
}

function removing(label: string, kind: 'bar' | 'shade' | 'shape' | 'icon'): Command {
  return {
    label,
    applies: (_, { editor }) => marked(editor, kind).length > 0,
    run({ heads }, { editor }) {
      const nodes = marked(editor, kind).map(({ node }) => node);
      // Those of the clades inside stay, if the selected clade has its own.
      const own = nodes.filter((node) => heads.includes(node));
      mark(editor, own.length > 0 ? own : nodes, { [kind]: undefined });
    },
  };
}

/** Any image that the browser can show becomes a PNG, so nothing but its pixels is kept. */
export async function setIcon(editor: TreeEditor, file: File): Promise<void> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode();
  } catch {
    throw new InputError('it is not an image that the browser can show', {
      file: file.name,
      remedy: 'Choose a PNG, JPEG, GIF, WebP or SVG file',
    });
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const [wide, tall] = [image.naturalWidth || ICON_PIXELS, image.naturalHeight || ICON_PIXELS];
  const scale = Math.min(file.type.includes('svg') ? Infinity : 1, ICON_PIXELS / Math.max(wide, tall));
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.ceil(wide * scale),
    height: Math.ceil(tall * scale),
  });
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  const size = marked(editor, 'icon')[0]?.icon!.size ?? ICON_SIZE;
  mark(editor, editor.selection.tips, {
    icon: { url: canvas.toDataURL(), aspect: canvas.width / canvas.height, size },
  });
}

export const COLLAPSE: Command = {
  label: 'Collapse or expand',
  keys: 'C',
  icon: FoldVertical,
  applies: hasClades,
  run: ({ clades }, { editor }) =>
    mark(editor, clades, { collapsed: markAt(editor.view, clades[0])?.collapsed ? undefined : true }),
};

export const EXPAND_ALL: Command = {
  label: 'Expand all',
  applies: (_, { editor }) => editor.prepared.collapsed(editor.view).length > 0,
  run: (_, { editor }) =>
    mark(
      editor,
      editor.view.marks.map(({ node }) => node),
      { collapsed: undefined },
    ),
};

export const LABELS: Command[] = [
  {
    label: 'Hide these labels',
    keys: 'H',
    applies: hasSome,
    run: (_, { editor }) =>
      editor.change(restyle(editor.view, 'label', { hidden: true }, editor.selection.nodes)),
  },
  {
    label: 'Hide all other labels',
    applies: hasSome,
    run(_, { editor }) {
      const {
        view,
        selection: { nodes },
        tree,
      } = editor;
      const shown = { ...view, ...restyle(view, 'label', { hidden: false }, nodes) };
      editor.change(
        restyle(
          shown,
          'label',
          { hidden: true },
          rangesWhere(tree.labels.length, (node) => !hasAny(nodes, node)),
        ),
      );
    },
  },
  {
    label: 'Show all labels',
    keys: 'Shift+H',
    applies: (_, { editor: { view } }) =>
      view.label.hidden || view.labelStyles.some(({ style }) => style.hidden),
    run: (_, { editor }) => editor.change(restyle(editor.view, 'label', { hidden: undefined })),
  },
];

export const MARKING: Command[] = [
  {
    label: 'Shade…',
    applies: hasSome,
    run({ heads }, { editor, ask }) {
      const color = {
        type: 'color',
        label: 'Colour',
        value: markAt(editor.view, heads[0])?.shade ?? COLOR,
      } as const;
      ask.open('Shade the clade', { color }, (values) => mark(editor, heads, { shade: values.color }));
    },
  },
  {
    label: 'Labelled bar…',
    applies: hasSome,
    run({ heads }, { editor, ask }) {
      const own = markAt(editor.view, heads[0]);
      const { text = editor.prepared.nameOf(heads[0]!), color = own?.shade ?? COLOR } = own?.bar ?? {};
      ask.open(
        'A bar beside the clade',
        {
          text: { type: 'text', label: 'Text', value: text },
          color: { type: 'color', label: 'Colour', value: color },
        },
        (bar) => mark(editor, heads, { bar }),
      );
    },
  },
  {
    label: 'Shape and text…',
    applies: hasSome,
    run({ heads }, { editor, ask }) {
      const {
        kind = 'circle',
        text = '',
        color = '#d55e00',
        size = 10,
      } = markAt(editor.view, heads[0])?.shape ?? {};
      const fields = {
        text: { type: 'text', label: 'Text', value: text },
        kind: { type: 'choice', label: 'Shape', choices: SHAPES, value: kind },
        color: { type: 'color', label: 'Colour', value: color },
        size: { type: 'number', label: 'Size in pixels', min: 2, max: 60, value: String(size) },
      } as const;
      ask.open('A shape on the node', fields, (values) =>
        mark(editor, heads, {
          shape: { ...values, kind: values.kind as typeof kind, size: Number(values.size) },
        }),
      );
    },
  },
  {
    label: 'Icon…',
    applies: ({ heads, clades }) => heads.length > 0 && clades.length === 0,
    async run(_, { editor }) {
      const [file] = await pickFiles();
      if (file) await setIcon(editor, file);
    },
  },
  {
    label: 'Icon size…',
    applies: (_, { editor }) => marked(editor, 'icon').length > 0,
    run(_, { editor, ask }) {
      const own = marked(editor, 'icon');
      ask.open(
        'Icon size',
        { size: { type: 'number', label: 'Pixels', min: 4, max: 200, value: String(own[0]!.icon!.size) } },
        ({ size }) =>
          editor.change({
            marks: editor.view.marks.map((each) =>
              own.includes(each) ? { ...each, icon: { ...each.icon!, size: Number(size) } } : each,
            ),
          }),
      );
    },
  },
  removing('Remove the shade', 'shade'),
  removing('Remove the bar', 'bar'),
  removing('Remove the shape', 'shape'),
  removing('Remove the icon', 'icon'),
];

export const CLEAR_STYLES: Command = {
  label: 'Clear styles and marks',
  run: (_, { editor }) =>
    editor.change(clearStyles(editor.view, editor.selection.isEmpty ? undefined : editor.selection.nodes)),
};
