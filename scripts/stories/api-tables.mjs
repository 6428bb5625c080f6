// Reads the props, options and results of every component and hook from the types.
import ts from 'typescript';

const ENTRIES = {
  espalier: 'packages/components/src/index.ts',
  'espalier/form': 'packages/form/src/index.ts',
};
/** Types that an app meets in callbacks and options, and that have a page of their own. */
const TYPES = ['NodeRow', 'TreeItem', 'Column', 'TreeRules', 'DragOptions', 'OutlineItem', 'MenuItem'];

/** A table lists what is required, then these, then the rest as declared, and last what any element has. */
const FIRST = [
  'state',
  'control',
  'data',
  'columns',
  'selectionMode',
  'value',
  'defaultValue',
  'onValueChange',
  'rules',
];
const LAST = ['id', 'className', 'style', 'onBlur'];
const rankOf = ({ name, isRequired }) =>
  FIRST.includes(name) ? FIRST.indexOf(name) - FIRST.length : Number(!isRequired && LAST.includes(name));

const textOf = (parts) => ts.displayPartsToString(parts).replace(/\{@link (\w+)\s*\}/g, '`$1`');

/** The text of a field's `@default` tag, if it has one. */
function defaultOf(symbol, checker) {
  const tag = symbol.getJsDocTags(checker).find(({ name }) => name === 'default');
  return tag && textOf(tag.text);
}

function descriptionOf(symbol, checker) {
  const examples = symbol
    .getJsDocTags(checker)
    .filter(({ name }) => name === 'example')
    .map(({ text }) => textOf(text));
  const fenced = examples.map((code) => (code.startsWith('```') ? code : `\`\`\`tsx\n${code}\n\`\`\``));
  return [textOf(symbol.getDocumentationComment(checker)), ...fenced].join('\n\n');
}

/** The control that Storybook can offer for a type, if any. */
function controlOf(type) {
  const parts = type.isUnion() ? type.types : [type];
  const has = (flag) => parts.some(({ flags }) => flags & flag);
  if (parts.every((part) => part.isStringLiteral()))
    return { type: 'select', options: parts.map(({ value }) => value) };
  if (has(ts.TypeFlags.String)) return { type: 'text' };
  if (has(ts.TypeFlags.Number)) return { type: 'number' };
  return has(ts.TypeFlags.BooleanLiteral) ? { type: 'boolean' } : undefined;
}

/** A type as its author wrote it, which is shorter than what the compiler makes of it. */
function typeTextOf(symbol, type, checker) {
  const [declaration, ...others] = symbol.declarations ?? [];
  const isPlain =
    declaration?.type && others.length === 0 && !/\b(typeof|infer)\b|\['/.test(declaration.type.getText());
  const text = !isPlain
    ? checker.typeToString(
        type,
        undefined,
        ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
      )
    : declaration.parameters
      ? `(${declaration.parameters.map((it) => it.getText()).join(', ')}) => ${declaration.type.getText()}`
      : declaration.type.getText();
  const short = text
    .replace(/\/\*\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/(?<=\() |,? (?=\))/g, '')
    .replace(/^\| |this: void(, )?/g, '')
    .replace(/NoInfer<(\w+)>/g, '$1');
  const wanted = symbol.flags & ts.SymbolFlags.Optional ? short.replace(/ \| undefined$/, '') : short;
  // The alias of the render props is not exported, so its name would tell a reader nothing.
  return wanted
    .replace(/^\((\(.*=>.*)\)$/, '$1')
    .replace(/^ByType<.*/, '(node: TNode, row: NodeRow) => ReactNode, or one for each node type');
}

/** What a name means by React's conventions, for fields that have no comment of their own. */
function usualMeaningOf(name, fields) {
  const [, initial, changed] = /^default(\w+)$|^on(\w+)Change$/.exec(name) ?? [];
  const stem = (initial ?? changed)?.replace(/^./, (letter) => letter.toLowerCase());
  const controlled = stem && [stem, `${stem}Id`].find((it) => fields.has(it));
  if (controlled)
    return initial
      ? `The first \`${controlled}\`, when that is not controlled.`
      : `Called with the next \`${controlled}\`.`;
  return ['id', 'className', 'style'].includes(name) && fields.has('className')
    ? 'Goes to the root element.'
    : '';
}

/** The fields of a type, or of all the members of a union. What React or the DOM declares is left out. */
function fieldsOf(given, checker) {
  const whole = checker.getNonNullableType(given);
  const variants = (whole.isUnion() ? whole.types : [whole]).filter(
    (it) => !(it.flags & ts.TypeFlags.Primitive),
  );
  const isOurs = ({ declarations }) =>
    !declarations ||
    declarations.some((it) => !/node_modules\/(@types|typescript)\//.test(it.getSourceFile().fileName));
  const fields = new Map();
  for (const symbol of variants
    .flatMap((it) => checker.getPropertiesOfType(checker.getApparentType(it)))
    .filter(isOurs)) {
    const { name } = symbol;
    const type = checker.getTypeOfSymbol(symbol);
    if (
      fields.has(name) ||
      name.startsWith('__') ||
      type.flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Never)
    )
      continue;
    const isRequiredIn = (it) =>
      !((checker.getPropertyOfType(it, name)?.flags ?? -1) & ts.SymbolFlags.Optional);
    fields.set(name, {
      name,
      type: typeTextOf(symbol, type, checker),
      isRequired: variants.every(isRequiredIn),
      description: textOf(symbol.getDocumentationComment(checker)),
      defaultValue: defaultOf(symbol, checker),
      control: controlOf(checker.getNonNullableType(type)),
    });
  }
  for (const field of fields.values()) field.description ||= usualMeaningOf(field.name, fields);
  return [...fields.values()].sort((a, b) => b.isRequired - a.isRequired || rankOf(a) - rankOf(b));
}

function tablesOfFunction(name, signatures, checker) {
  // An overload may take fields that the others lack.
  const merged = (typeOf) => {
    const all = signatures.flatMap((it) => (typeOf(it) ? fieldsOf(typeOf(it), checker) : []));
    return all.filter((field, at) => all.findIndex((other) => other.name === field.name) === at);
  };
  const isHook = name.startsWith('use');
  const inputs = signatures[0].parameters.flatMap((parameter, at) => {
    // Options come last. What comes before is the result of another hook, and is listed on its page.
    if (isHook && at < signatures[0].parameters.length - 1) return [];
    if (isHook && parameter.name === 'state') return [];
    const fields = merged((it) => it.parameters[at] && checker.getTypeOfSymbol(it.parameters[at]));
    return { title: isHook ? 'Options' : 'Props', fields };
  });
  const result = isHook ? [{ title: 'Result', fields: merged((it) => it.getReturnType()) }] : [];
  return [...inputs, ...result].filter(({ fields }) => fields.length > 0);
}

/** For each component, hook and listed type: its entry, its description, and its tables of fields. */
export function readApi() {
  const { options } = ts.getParsedCommandLineOfConfigFile('tsconfig.build.json', {}, ts.sys);
  const program = ts.createProgram(Object.values(ENTRIES), options);
  const checker = program.getTypeChecker();
  const api = {};
  for (const [entry, file] of Object.entries(ENTRIES)) {
    for (const exported of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    )) {
      const { name } = exported;
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const signatures =
        symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
      const kind = TYPES.includes(name)
        ? 'type'
        : signatures.length === 0
          ? undefined
          : /^use[A-Z]/.test(name)
            ? 'hook'
            : /^[A-Z]/.test(name)
              ? 'component'
              : undefined;
      if (!kind) continue;
      const tables =
        kind === 'type'
          ? [{ title: 'Fields', fields: fieldsOf(checker.getDeclaredTypeOfSymbol(symbol), checker) }]
          : tablesOfFunction(name, signatures, checker);
      const parameters =
        kind === 'hook'
          ? signatures[0].parameters.map((it) => (it.name.startsWith('__') ? 'options' : it.name))
          : undefined;
      api[name] = { entry, kind, parameters, description: descriptionOf(symbol, checker), tables };
    }
  }
  return api;
}
