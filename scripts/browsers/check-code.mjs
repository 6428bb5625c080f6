import path from 'node:path';
import ts from 'typescript';
import { featuresOfSelector } from './check-styles.mjs';
import { browsersWithout, featureAt } from './support.mjs';

const TAKES_SELECTOR = /^(matches|closest|querySelector(All)?)$/;

/** The names of a type and of all that it extends. MDN lists a member under the class that really has it. */
function namesOf(type, checker) {
  if (type.isUnionOrIntersection()) return type.types.flatMap((part) => namesOf(part, checker));
  const declared = checker.getApparentType(type).symbol;
  if (!declared) return [];
  const whole = checker.getDeclaredTypeOfSymbol(declared);
  const bases = whole.isClassOrInterface() ? checker.getBaseTypes(whole) : [];
  const name = declared.name
    .replace(/^Readonly|Constructor$/g, '')
    .replace(/^\w+Iterator$|^IteratorObject$/, 'Iterator');
  return [name, ...bases.flatMap((base) => namesOf(base, checker))];
}

/** MDN's entry for a name that the language or the DOM declares. */
function featureOf(node, checker) {
  const { parent, text } = node;
  const isMember = ts.isPropertyAccessExpression(parent) && parent.name === node;
  const isPicked =
    ts.isBindingElement(parent) &&
    ts.isObjectBindingPattern(parent.parent) &&
    (parent.propertyName ?? parent.name) === node;
  const owner = isMember ? parent.expression : isPicked ? parent.parent : undefined;
  const symbol = isPicked
    ? checker.getTypeAtLocation(owner).getProperty(text)
    : checker.getSymbolAtLocation(node);
  if (!symbol?.declarations?.some((it) => /\/lib\.[\w.]+\.d\.ts$/.test(it.getSourceFile().fileName))) return;

  return owner
    ? memberOf(owner, text, checker)
    : (featureAt('javascript', 'builtins', text) ??
        featureAt('api', text) ??
        featureAt('api', 'Window', text));
}

function memberOf(owner, member, checker) {
  const type = checker.getNonNullableType(checker.getTypeAtLocation(owner));
  return [owner.getText(), ...namesOf(type, checker)]
    .flatMap((name) => [
      featureAt('javascript', 'builtins', name, member),
      featureAt('api', name, member),
      featureAt('api', name, `${member}_static`),
    ])
    .find(Boolean);
}

/** The features that the arguments of a call ask for: named options, and what a selector holds. */
function featuresOfArguments(name, feature, call) {
  return call.arguments.flatMap((argument) => {
    if (TAKES_SELECTOR.test(name)) return featuresOfSelector(argument.getText());
    const options = ts.isObjectLiteralExpression(argument) ? argument.properties : [];
    return options
      .flatMap((it) => it.name?.text ?? [])
      .map((option) => [`${name}({ ${option} })`, feature[`options_${option}_parameter`]]);
  });
}

/** Whether a use is an optional call, or its function first tests for something that the same browsers lack. */
function isGuarded(use, missing, checker) {
  if (use.parent.questionDotToken && use.parent.expression === use) return true;
  const scope = ts.findAncestor(
    use,
    (it) => ts.isFunctionDeclaration(it) || ts.isMethodDeclaration(it) || ts.isSourceFile(it.parent),
  );
  return ts.forEachChild(scope, function isTest(node) {
    if (node.pos > use.pos) return false;
    const lacking = browsersWithout(featureTestedBy(node, checker));
    return missing.every((browser) => lacking.includes(browser)) || ts.forEachChild(node, isTest);
  });
}

/** The feature in `typeof a.b`, `!a.b`, `if (a.b)` or `'b' in a`. */
function featureTestedBy(node, checker) {
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword) {
    return memberOf(node.right, node.left.text, checker);
  }
  const tested = ts.isTypeOfExpression(node) || ts.isIfStatement(node) ? node.expression : node.operand;
  const name = tested?.name ?? tested;
  return name && ts.isIdentifier(name) ? featureOf(name, checker) : undefined;
}

/** The built-in objects and DOM APIs in a program's files that one of the oldest supported browsers lacks. */
export function faultsOfCode(program, files) {
  const checker = program.getTypeChecker();
  const faults = [];
  for (const file of files) {
    ts.forEachChild(file, function visit(node) {
      if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isImportDeclaration(node)) return;
      const feature = ts.isIdentifier(node) && featureOf(node, checker);
      if (!feature) return ts.forEachChild(node, visit);

      const use = node.parent.name === node ? node.parent : node;
      const isCalled = ts.isCallExpression(use.parent) && use.parent.expression === use;
      const needed = [
        [node.text, feature],
        ...(isCalled ? featuresOfArguments(node.text, feature, use.parent) : []),
      ];
      for (const [name, it] of needed) {
        const missing = browsersWithout(it);
        if (missing.length === 0 || isGuarded(use, missing, checker)) continue;
        const where = `${path.relative('.', file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
        faults.push(`${name} is not in ${missing.join(', ')}: ${where}`);
      }
    });
  }
  return faults;
}
