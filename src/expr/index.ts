export { checkTemplate, variablesIn } from "./analyse.js";
export { isBuiltIn } from "./built-ins.js";
export { evaluate, evaluateTemplate, renderTemplate } from "./evaluate.js";
export { hasExpression, parseExpression, parseTemplate } from "./parse.js";
export { type Filter, type FilterPackage, type Scope, scopeOf } from "./scope.js";
export { type Expression, ExpressionError, LIMITS, type Span, type Template } from "./syntax.js";
export { isTrue, render, sizeOf } from "./values.js";
