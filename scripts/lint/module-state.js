const declaration = ":matches(Program, Program > ExportNamedDeclaration) > VariableDeclaration";
const emptyCollection = "[init.type='NewExpression'][init.callee.name=/^(Map|Set)$/][init.arguments.length=0]";
const readonlyType = "[id.typeAnnotation.typeAnnotation.typeName.name=/^Readonly/]";
const message = "State in a module outlives a build. Keep it in an object that the build owns.";

/**
 * Options for ESLint's `no-restricted-syntax`. A `WeakMap` is allowed, because its entries die with their keys, which
 * belong to one build.
 */
export const moduleState = [
  { selector: `${declaration}[kind!='const']`, message },
  { selector: `${declaration} > VariableDeclarator${emptyCollection}:not(${readonlyType})`, message },
];
