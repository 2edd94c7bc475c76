import { UsageError } from '@egps/runtime';
import { Ask } from '../ui/ask.ts';
import { Session } from './session.ts';

/** Asks for a line or a share of the text, and goes there. `focus` gives the focus back to the text. */
export function askForLine(ask: Ask, session: Session, focus: () => void): void {
  ask.open(
    'Go to a line',
    { line: { type: 'text', label: 'Its number, or a share of the text such as 50%', value: '' } },
    ({ line }) => {
      const [, number, percent] =
        /^(?:([1-9]\d*)|(100|\d\d?(?:\.\d+)?)%)$/.exec(line.replace(/\s|,(?=\d{3})/g, '')) ?? [];
      if (!number && !percent)
        throw new UsageError('Type a whole number of 1 or more, or a share from 0% to 100%.');
      setTimeout(focus);
      session.attempt(async (task) => {
        if (number) return session.goToLine(Number(number), task);
        await session.whole(task);
        const { text } = session.editor.state;
        const { start } = await session.viewport.layout.at(
          await text.boundary((text.size * Number(percent)) / 100),
        );
        return session.editor.select(start, start, 'middle');
      });
    },
  );
}
