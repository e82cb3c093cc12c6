/**
 * Compiles `for…of` and `[a, b] =` to reads by index, where the types say that they read an array.
 * Until V8 has optimised a function, both make an iterator and an object for each item.
 */
import ts from 'typescript';

const { factory } = ts;

const declare = (name, value) =>
  factory.createVariableDeclaration(name, undefined, undefined, value);

/** The length is read at each turn, as an iterator does, so an array may grow in its own loop. */
function indexedLoop({ initializer, expression, statement }) {
  const list = factory.createUniqueName('list');
  const index = factory.createUniqueName('index');
  const item = declare(
    initializer.declarations[0].name,
    factory.createElementAccessExpression(list, index),
  );
  return factory.createForStatement(
    factory.createVariableDeclarationList(
      [declare(list, expression), declare(index, factory.createNumericLiteral(0))],
      ts.NodeFlags.Let,
    ),
    factory.createLessThan(index, factory.createPropertyAccessExpression(list, 'length')),
    factory.createPostfixIncrement(index),
    factory.createBlock([
      factory.createVariableStatement(
        undefined,
        factory.createVariableDeclarationList([item], initializer.flags),
      ),
      statement,
    ]),
  );
}

const indexedPattern = ({ elements }) =>
  factory.createObjectBindingPattern(
    elements.flatMap((element, index) =>
      ts.isOmittedExpression(element)
        ? []
        : factory.createBindingElement(
            undefined,
            factory.createNumericLiteral(index),
            element.name,
            element.initializer,
          ),
    ),
  );

/** Writes a program's JavaScript. It checks no types. */
export function emitWithIndexes(program) {
  const checker = program.getTypeChecker();
  function isArray(node) {
    const type = checker.getTypeAtLocation(node);
    return checker.isArrayLikeType(type) && !(type.flags & ts.TypeFlags.Any);
  }
  const isArrayLoop = (node) =>
    ts.isForOfStatement(node) &&
    !node.awaitModifier &&
    ts.isVariableDeclarationList(node.initializer) &&
    isArray(node.expression);
  const isArrayPattern = (node) =>
    ts.isArrayBindingPattern(node) &&
    !node.elements.some((element) => element.dotDotDotToken) &&
    isArray(node);

  const transformer = (context) =>
    function visit(node) {
      const visited = ts.visitEachChild(node, visit, context);
      if (isArrayLoop(node)) return indexedLoop(visited);
      return isArrayPattern(node) ? indexedPattern(visited) : visited;
    };
  program.emit(undefined, undefined, undefined, false, { before: [transformer] });
}
