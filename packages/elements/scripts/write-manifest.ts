// Writes dist/custom-elements.json, after the package is compiled.
import { writeFileSync } from 'node:fs';
import type { CustomElementDeclaration, JavaScriptModule, Package } from 'custom-elements-manifest';
import { analyse } from './manifest/analyse.ts';
import { attributesOf } from './manifest/attributes.ts';
import { cssPropertiesOf } from './manifest/css-properties.ts';
import { Declarations } from './manifest/declarations.ts';
import { builtElements, packagePath } from './manifest/elements.ts';
import type { BuiltElement } from './manifest/elements.ts';
import { eventsOf } from './manifest/events.ts';

const elements = await builtElements();
const analysed = analyse();
const declarations = new Declarations();

function moduleOf(element: BuiltElement): JavaScriptModule {
  const { tag, name, folder } = element;
  const written = analysed.get(name)!;
  const attributes = attributesOf(element, written, declarations);
  const members = declarations.membersOf(name).map((member) => {
    const attribute = attributes.find(({ fieldName }) => fieldName === member.name);
    return attribute ? { ...member, attribute: attribute.name, default: attribute.default } : member;
  });
  const declaration: CustomElementDeclaration = {
    kind: 'class',
    customElement: true,
    name,
    tagName: tag,
    description: written.description,
    superclass: { name: 'LitElement', package: 'lit' },
    attributes,
    members,
    events: eventsOf(element, written, declarations),
    cssParts: written.cssParts?.map((part) => ({ name: part.name, description: part.description })),
    cssProperties: cssPropertiesOf(element),
  };
  const path = `dist/${folder}/register.js`;
  const reference = { name, module: path };
  return {
    kind: 'javascript-module',
    path,
    description: `Importing \`@egps/elements/${folder}\` registers \`<${tag}>\`.`,
    declarations: [declaration],
    exports: [
      { kind: 'js', name, declaration: reference },
      { kind: 'custom-element-definition', name: tag, declaration: reference },
    ],
  };
}

const manifest: Package = { schemaVersion: '2.1.0', modules: elements.map(moduleOf) };
writeFileSync(packagePath('dist/custom-elements.json'), `${JSON.stringify(manifest, null, 1)}\n`);
