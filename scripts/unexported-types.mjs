// Finds the types that a user meets in a public signature, but cannot import.
import ts from 'typescript';

/** The types of public signatures that are left unexported on purpose. */
export const NEED_NO_IMPORT = new Set([
  // They work out or check another type, and nobody writes them.
  'FittingName',
  'GivenMatrixValue',
  'GivenValue',
  'GroupField',
  'NameOfField',
  'NarrowedEvent',
  'OptionsArgument',
  'OwnId',
  'RowOf',
  'Strings',
  'TreeKey',
  'WithAnyState',
  'WithoutOptions',
  // Shorthands for a few plain types, or for a function.
  'Abortable',
  'ByType',
  'Choice',
  'CreateNode',
  'GroupRenderer',
  'MaybePromise',
  'Mode',
  'OnDataError',
  'OutlineTemplate',
  'ParentColumn',
  'RowRules',
  'Scalar',
  'Segments',
  'Translate',
  'Validator',
  'Verdict',
  'Widths',
  'WithMessage',
  // React's attributes of an element.
  'ButtonProps',
  'ElementProps',
  'InputProps',
  'RowProps',
  'WithRef',
  // Parts of an argument that is written in place.
  'Options',
  'Plain',
  'RowOptions',
  'RowReaders',
  'Templates',
  // The shapes of other libraries' objects, and of ours where an exported type fits them.
  'NodeRequest',
  'NodeResponse',
  'NodeStream',
  'Result',
  'SavedState',
  'WrappedResponse',
  // A table's grid holds them for the components.
  'ColumnLayout',
  'Heading',
  'Track',
]);

/** Whether a type only lends its members or its shape to the one that names it, as in `extends Base` or `Omit<Base, 'id'>`. */
function isIngredient(reference) {
  for (let node = reference.parent; !ts.isSourceFile(node); node = node.parent) {
    if (ts.isHeritageClause(node) || ts.isIndexedAccessTypeNode(node)) return true;
    if (ts.isParameter(node) || ts.isTypeElement(node) || ts.isFunctionLike(node)) return false;
    if (ts.isTypeAliasDeclaration(node)) return true;
  }
  return false;
}

function nameIn(node) {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  return ts.isImportTypeNode(node) ? node.qualifier : undefined;
}

/**
 * Maps each type that is the type of a parameter, a result or a field, and is not exported, to a declaration that names it.
 * `exported` holds the exported statements, and `statementsAt` gives those of the package that a name refers to.
 */
export function findUnexportedTypes(exported, statementsAt) {
  const found = new Map();
  const reached = new Set(exported);

  function visit(node, owner) {
    const name = nameIn(node);
    for (const statement of name ? statementsAt(name) : []) {
      reached.add(statement);
      if (!exported.has(statement) && !isIngredient(node)) found.set(statement, owner);
    }
    ts.forEachChild(node, (child) => visit(child, owner));
  }

  for (const statement of reached) visit(statement, statement);
  return found;
}
