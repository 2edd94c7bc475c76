import type { CustomElementDeclaration, Event } from 'custom-elements-manifest';
import type { Declarations } from './declarations.ts';
import type { BuiltElement } from './elements.ts';

const OF_ALL = ['egps-load', 'egps-error', 'egps-progress', 'egps-busy', 'egps-change'];

/** Whether a class gives `analysis` a value: the base class has it too, always undefined. */
function runsAnalysis({ Class }: BuiltElement): boolean {
  let count = 0;
  for (let own: unknown = Class.prototype; own; own = Object.getPrototypeOf(own))
    if (Object.hasOwn(own, 'analysis')) count++;
  return count > 1;
}

/** The events of all elements, and those that the class names in an `@event` tag. */
export function eventsOf(
  element: BuiltElement,
  written: CustomElementDeclaration,
  declarations: Declarations,
): Event[] {
  const own = new Map(written.events?.map(({ name, description }) => [name, description]));
  const names = new Set([...OF_ALL, ...(runsAnalysis(element) ? ['egps-result'] : []), ...own.keys()]);
  return [...names].map((name) => ({
    name,
    type: declarations.detailOf(element.name, name),
    description: own.get(name) ?? declarations.property('EgpsEventDetails', name)!.description,
  }));
}
