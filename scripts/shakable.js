// A bundler drops an unused constant only if it can see that working it out has no effect, and it cannot see into a
// call. No constant of evpkit has an effect, so this says so of each, and the source needs no annotations.
import ts from 'typescript';

const INERT = [ts.isLiteralExpression, ts.isIdentifier, ts.isFunctionLike, ts.isToken];
const TRANSPARENT = [
  ts.isObjectLiteralExpression,
  ts.isArrayLiteralExpression,
  ts.isPropertyAssignment,
  ts.isShorthandPropertyAssignment,
];

/** Whether every bundler can tell that evaluating `node` has no effect. */
function isPlain(node) {
  if (ts.isClassExpression(node)) {
    const isStatic = (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
    return node.members.every(
      (member) =>
        !(member.name && ts.isComputedPropertyName(member.name)) &&
        !(ts.isPropertyDeclaration(member) && isStatic(member)),
    );
  }
  if (INERT.some((is) => is(node))) return true;
  return TRANSPARENT.some((is) => is(node)) && !ts.forEachChild(node, (child) => !isPlain(child));
}

const pure = (body) => `/* @__PURE__ */ (() => { ${body} })();`;

/** A chunk with each top-level constant marked as pure, and without the imports of chunks that it does not use. */
export function shakable(code) {
  const { statements } = ts.createSourceFile('chunk.js', code, ts.ScriptTarget.Latest, true);
  const parts = statements.map((statement) => {
    const text = statement.getFullText();
    if (
      ts.isImportDeclaration(statement) &&
      !statement.importClause &&
      /\/[A-Z\d]{8}\.js$/.test(statement.moduleSpecifier.text)
    )
      return '';
    const [declaration, ...others] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
    if (!declaration?.initializer || others.length > 0) return text;
    const { name, initializer } = declaration;
    // No bundler drops a destructuring, so each name gets a constant of its own.
    if (ts.isObjectBindingPattern(name) && ts.isIdentifier(initializer)) {
      const constants = name.elements.map((element) => {
        const bound = element.name.getText();
        return `\nvar ${bound} = ${pure(`const { ${element.getText()} } = ${initializer.text}; return ${bound};`)}`;
      });
      return constants.join('');
    }
    if (isPlain(initializer)) return text;
    // A class takes its name from its variable.
    const body = ts.isClassExpression(initializer)
      ? `const ${declaration.getText()}; return ${name.getText()};`
      : `return ${initializer.getText()};`;
    return `${code.slice(statement.pos, initializer.pos)} ${pure(body)}`;
  });
  return `${parts.join('')}\n`;
}
