import type { ClassMember, ClassMethod, Type } from 'custom-elements-manifest';
import ts from 'typescript';
import { packagePath } from './elements.ts';

export interface Described {
  type: Type;
  description: string;
}

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
/** The browser's to call, or there only for their types. */
const PLUMBING = /Callback$|EventListener$|^#/;
const FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType;

/** The package's type declarations. The analyzer reads syntax alone, so it cannot fill in generics or aliases. */
export class Declarations {
  readonly #checker: ts.TypeChecker;
  readonly #exports: ts.Symbol[];

  constructor() {
    const entry = packagePath('dist/index.d.ts');
    const program = ts.createProgram([entry], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
    this.#checker = program.getTypeChecker();
    this.#exports = this.#checker.getExportsOfModule(
      this.#checker.getSymbolAtLocation(program.getSourceFile(entry)!)!,
    );
  }

  /** The public properties and methods that this package gives a class. */
  membersOf(className: string): ClassMember[] {
    return this.#exported(className)
      .getProperties()
      .filter(({ name, declarations: [first] = [] }) => {
        if (!first || first.getSourceFile().fileName.includes('/node_modules/')) return false;
        return !PLUMBING.test(name) && !(ts.getCombinedModifierFlags(first) & HIDDEN);
      })
      .map((member) => (member.flags & ts.SymbolFlags.Method ? this.#method(member) : this.#field(member)))
      .toSorted((a, b) => a.kind.localeCompare(b.kind, 'en') || a.name.localeCompare(b.name, 'en'));
  }

  /** A property of an exported type, or a property of that. */
  property(typeName: string, ...path: string[]): Described | undefined {
    let [type, symbol] = [this.#exported(typeName), undefined as ts.Symbol | undefined];
    for (const key of path) {
      symbol = type.getProperty(key);
      if (!symbol) return undefined;
      type = this.#checker.getTypeOfSymbol(symbol);
    }
    return { type: this.#text(type), description: this.#comment(symbol!) };
  }

  /** The type of a property as an attribute can give it: its words, numbers and switches, or else text. */
  asAttribute(className: string, ...path: string[]): Type {
    const whole = path.reduce(
      (type, key) => this.#checker.getTypeOfSymbol(type.getProperty(key)!),
      this.#exported(className),
    );
    const type = whole.getNonNullableType();
    const texts = (type.isUnion() ? type.types : [type]).map((part) => {
      if (part.flags & ts.TypeFlags.BooleanLike) return 'boolean';
      return part.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike)
        ? this.#text(part).text
        : 'string';
    });
    return { text: [...new Set(texts)].join(' | ') };
  }

  /** The `detail` that a listener on the element gets. */
  detailOf(className: string, event: string): Type {
    const listen = this.#checker.getTypeOfSymbol(this.#exported(className).getProperty('addEventListener')!);
    const parameter = (signature: ts.Signature, at: number): ts.Type =>
      this.#checker.getTypeOfSymbol(signature.parameters[at]!);
    const own = listen
      .getCallSignatures()
      .find((each) => this.#text(parameter(each, 0)).text === `'${event}'`);
    if (own) return this.#text(parameter(parameter(own, 1).getCallSignatures()[0]!, 0));
    return { text: `CustomEvent<${this.property('EgpsEventDetails', event)!.type.text}>` };
  }

  #exported(name: string): ts.Type {
    return this.#checker.getDeclaredTypeOfSymbol(this.#exports.find((symbol) => symbol.name === name)!);
  }

  #text(type: ts.Type): Type {
    return { text: this.#checker.typeToString(type, undefined, FORMAT) };
  }

  #comment(symbol: ts.Symbol): string {
    return ts.displayPartsToString(symbol.getDocumentationComment(this.#checker));
  }

  #field(symbol: ts.Symbol): ClassMember {
    const isReadonly = symbol.flags & ts.SymbolFlags.Accessor && !(symbol.flags & ts.SymbolFlags.SetAccessor);
    return {
      kind: 'field',
      name: symbol.name,
      type: this.#text(this.#checker.getTypeOfSymbol(symbol)),
      description: this.#comment(symbol),
      ...(isReadonly && { readonly: true }),
    };
  }

  #method(symbol: ts.Symbol): ClassMethod {
    const signature = this.#checker.getTypeOfSymbol(symbol).getCallSignatures()[0]!;
    const parameters = signature.parameters.map((parameter) => {
      const declaration = parameter.valueDeclaration as ts.ParameterDeclaration;
      const type = this.#checker.getTypeOfSymbol(parameter);
      return {
        name: ts.isIdentifier(declaration.name) ? parameter.name : 'options',
        ...(declaration.questionToken
          ? { type: this.#text(type.getNonNullableType()), optional: true }
          : { type: this.#text(type) }),
      };
    });
    return {
      kind: 'method',
      name: symbol.name,
      description: this.#comment(symbol),
      parameters,
      return: { type: this.#text(signature.getReturnType()) },
    };
  }
}
