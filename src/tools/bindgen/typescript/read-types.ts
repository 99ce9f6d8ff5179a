import ts from "typescript";
import { lowerCamelCase } from "../java-names.js";
import type { LuaType, Signature, Slot, TypeParameter } from "../model.js";
import { isNamed, ITERATOR, LONG, mapParts, named, optional, variablesIn, withoutNil } from "../model.js";
import type { Declarations } from "./declarations.js";
import type { NamedTypes } from "./named-types.js";
import {
  brandOf,
  isInterface,
  isReference,
  multipleValuesOf,
  NIL,
  numberNamesIn,
  optionsOf,
  partsOf,
  propertiesOf,
  supertypeNamed,
  typeArgumentsOf,
} from "./type-shapes.js";

const ANY = named("any");

/** A choice of more strings than this is an enum only if it has a name. */
const MAX_CHOICES = 24;

/** Types with no name may nest without end. */
const MAX_DEPTH = 12;

const maps = ["LuaTable", "LuaMap", "ReadonlyLuaMap"];
const sets = ["LuaSet", "ReadonlyLuaSet"];

/** Translates TypeScript's types and signatures to the model's. */
export class TypeReader {
  /** The type parameters in scope that Java keeps. Any other stands for its constraint. */
  readonly variables = new Map<ts.Type, LuaType>();
  private readonly checker: ts.TypeChecker;
  private readonly open: ts.Type[] = [];
  /** Whether Java is the one that makes values of the type being read. */
  private isArgument = false;

  constructor(
    private readonly declarations: Declarations,
    private readonly namedTypes: NamedTypes,
  ) {
    this.checker = declarations.checker;
  }

  read(type: ts.Type): LuaType {
    if (this.open.includes(type) || this.open.length > MAX_DEPTH) return ANY;
    this.open.push(type);
    const result = this.variables.get(type) ?? (type.isUnion() ? this.union(type) : this.single(type));
    this.open.pop();
    return result;
  }

  /** A property or a variable. In a table that Java makes, an absent number is left out, so it needs no box. */
  field(symbol: ts.Symbol, isOption: boolean): Slot {
    const type = this.written(this.checker.getTypeOfSymbol(symbol), symbol.valueDeclaration);
    return {
      name: symbol.name,
      javaName: lowerCamelCase(symbol.name),
      type: isOption && symbol.flags & ts.SymbolFlags.Optional ? withoutNil(type) : type,
      description: this.declarations.descriptionOf(symbol),
    };
  }

  /** The signature of a method, which keeps those type parameters that Java can express. */
  method(signature: ts.Signature): Signature {
    const kept = (signature.typeParameters ?? []).flatMap((parameter) => this.declare(parameter));
    const { parameters, results } = this.signature(signature, true);
    for (const parameter of signature.typeParameters ?? []) this.variables.delete(parameter);
    const used = variablesIn(
      [...parameters, ...results].map(({ type }) => type).concat(kept.flatMap(({ bound }) => bound ?? [])),
    );
    const typeParameters = kept.filter(({ name }) => used.includes(name));
    if (results[0]?.name !== "...") return { typeParameters, parameters, results };
    const all = { name: "", type: { kind: "array", element: results[0].type } } as const;
    return { typeParameters, parameters, results: [all], collectsResults: true };
  }

  callback(signature: ts.Signature): LuaType {
    const { parameters, results } = this.signature(signature, false);
    const self = this.declarations.takesSelf(signature) ? [this.self(signature)] : [];
    const isUnknown = parameters[0]?.name === "..." && results.every(({ type }) => isNamed(type, "any"));
    if (isUnknown && self.length === 0) return named("function");
    return { kind: "function", signature: { parameters: [...self, ...parameters], results } };
  }

  self({ thisParameter }: ts.Signature): Slot {
    return { name: "self", type: thisParameter ? this.read(this.checker.getTypeOfSymbol(thisParameter)) : ANY };
  }

  /** The types of the values that one step of a loop over it gives. */
  stepOf(type: ts.Type): LuaType[] {
    const { checker } = this;
    const iterable = supertypeNamed(checker, type, "Iterable", "IterableFunction");
    const element = iterable && typeArgumentsOf(checker, iterable).at(0);
    if (!element) return [ANY];
    const values =
      multipleValuesOf(checker, element) ?? (brandOf(checker, type, "__tstlIterable") === "Pairs" && element);
    return values ? this.elements(values).map((slot) => slot.type) : [this.read(element)];
  }

  private declare(parameter: ts.TypeParameter): TypeParameter[] {
    const { name } = parameter.symbol;
    const constraint = parameter.getConstraint();
    const bound = constraint && this.read(constraint);
    const isUnbounded = !bound || isAnyObject(bound);
    if (!isUnbounded && !(bound.kind === "name" && this.declarations.api.classes.has(bound.name))) return [];
    if (bound?.kind === "name" && bound.arguments.length > 0 && bound.arguments.every(isAnyObject)) {
      // `E extends Event<any>` becomes `Event<E1>`, since Java has no other way to say `E["data"]`.
      const inner = bound.arguments.map((_, index) => ({ kind: "variable", name: `${name}${index + 1}` }) as const);
      this.variables.set(parameter, named(bound.name, ...inner));
      return inner.map((variable) => ({ name: variable.name }));
    }
    this.variables.set(parameter, { kind: "variable", name });
    return [{ name, bound: isUnbounded ? undefined : bound }];
  }

  /** The type variable that `E["data"]` stands for, if there is one. */
  private lookedUp({ objectType, indexType }: ts.IndexedAccessType): LuaType | undefined {
    const owner = this.variables.get(objectType);
    if (owner?.kind !== "name" || !indexType.isStringLiteral()) return undefined;
    return owner.arguments[this.namedTypes.argumentIndexOf(this.constraintOf(objectType), indexType.value)];
  }

  private signature(signature: ts.Signature, isCalledByJava: boolean): Signature {
    const outer = this.isArgument;
    this.isArgument = isCalledByJava;
    const parameters = signature.parameters.flatMap((parameter) => this.parameter(parameter));
    this.isArgument = !isCalledByJava;
    const results = this.results(signature);
    this.isArgument = outer;
    return { parameters, results };
  }

  private parameter(symbol: ts.Symbol): Slot[] {
    const node = symbol.valueDeclaration;
    const type = this.checker.getTypeOfSymbol(symbol);
    if (node && ts.isParameter(node) && node.dotDotDotToken) return this.elements(this.constraintOf(type));
    const slot = this.field(symbol, false);
    // TypeScript drops the `undefined` from an optional parameter of the type `any`.
    const isOptionalAny = node && ts.isParameter(node) && node.questionToken && isNamed(slot.type, "any");
    return [isOptionalAny ? { ...slot, type: optional(slot.type) } : slot];
  }

  /** A union of several lists of results is one list of unions. Any number of results is one named `...`. */
  private results(signature: ts.Signature): Slot[] {
    const { checker } = this;
    const type = signature.getReturnType();
    const options = optionsOf(type);
    if (options.every(({ flags }) => flags & (NIL | ts.TypeFlags.Never))) return [];
    if (!options.some((option) => multipleValuesOf(checker, option)))
      return [{ name: "", type: this.written(type, signature.declaration) }];
    const lists = options.map((option) => {
      const values = multipleValuesOf(checker, option);
      return values ? this.elements(this.constraintOf(values)) : [{ name: "", type: this.read(option) }];
    });
    if (lists.flat().some(({ name }) => name === "..."))
      return [{ name: "...", type: unionOf(lists.flat().map((slot) => slot.type)) }];
    return lists
      .reduce((longest, list) => (list.length > longest.length ? list : longest))
      .map(({ name }, index) => ({ name, type: unionOf(lists.map((list) => list[index]?.type ?? named("nil"))) }));
  }

  /** The elements of a tuple. Those of an array, or of the repeated end of a tuple, are one slot named `...`. */
  private elements(type: ts.Type): Slot[] {
    const { checker } = this;
    if (!checker.isTupleType(type) || !isReference(type)) {
      const element = type.getNumberIndexType();
      return [{ name: "...", type: element ? this.read(element) : ANY }];
    }
    const { elementFlags, labeledElementDeclarations } = type.target as ts.TupleType;
    const slots = typeArgumentsOf(checker, type).map((element, index) => {
      const label = labeledElementDeclarations?.[index];
      if (elementFlags[index] & ts.ElementFlags.Variadic) return { name: "...", type: ANY };
      const name = elementFlags[index] & ts.ElementFlags.Rest ? "..." : (label?.name.getText() ?? "");
      return { name, type: this.written(element, label) };
    });
    const rest = slots.findIndex(({ name }) => name === "...");
    return rest < 0 ? slots : slots.slice(0, rest + 1);
  }

  /** The type of a declaration, in which a number is whole if the declaration's words for it say so. */
  private written(type: ts.Type, declaration: ts.Node | undefined): LuaType {
    const node = declaration && "type" in declaration ? (declaration.type as ts.TypeNode | undefined) : undefined;
    const result = this.read(type);
    if (node && isNamed(result, "any")) this.reportUndeclared(node);
    const names = numberNamesIn(this.checker, node);
    if (names.length === 0 || names.includes("number")) return result;
    const whole = named(names.some((name) => /^uint(32)?$|64/.test(name)) ? LONG : "integer");
    const narrow = (part: LuaType): LuaType =>
      isNamed(part, "number") ? whole : part.kind === "union" || part.kind === "array" ? mapParts(part, narrow) : part;
    return narrow(result);
  }

  private reportUndeclared(node: ts.Node): void {
    const { api } = this.declarations;
    const symbol = ts.isTypeReferenceNode(node) ? this.checker.getSymbolAtLocation(node.typeName) : undefined;
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    if (ts.isTypeReferenceNode(node) && !target?.declarations?.length)
      api.skip(this.declarations.placeOf(node), node.typeName.getText(), "no file declares this type, so it is Object");
    node.forEachChild((child) => this.reportUndeclared(child));
  }

  private constraintOf(type: ts.Type): ts.Type {
    return type.flags & ts.TypeFlags.Instantiable ? (this.checker.getBaseConstraintOfType(type) ?? type) : type;
  }

  private union(type: ts.UnionType): LuaType {
    const { namedTypes } = this;
    const all = type.types;
    const isConstant = (option: ts.Type): boolean => namedTypes.enumOf(option) !== undefined;
    const isLiteral = (option: ts.Type): boolean => option.isStringLiteral() || option.isNumberLiteral();
    // Where an enum's constant may also be given by its name or its number, Java takes only the constant.
    const options = all.some(isConstant) ? all.filter((option) => isConstant(option) || !isLiteral(option)) : all;
    const strings = options.filter(
      (option) => option.isStringLiteral() && !isConstant(option),
    ) as ts.StringLiteralType[];
    const others = options
      .filter((option) => !(strings as ts.Type[]).includes(option))
      .map((option) => this.read(option));
    const isAnyString = others.some((option) => isNamed(option, "string"));
    const choice =
      strings.length === 0 || isAnyString
        ? []
        : [
            this.choice(
              type,
              strings.map(({ value }) => value),
            ),
          ];
    return unionOf(namedTypes.withCommonSuperclasses([...choice, ...others]));
  }

  private choice(type: ts.Type, values: readonly string[]): LuaType {
    if (values.length === 1) return named("string");
    const alias = this.namedTypes.choiceAlias(type, values);
    return alias ?? (values.length > MAX_CHOICES ? named("string") : { kind: "choice", values });
  }

  private single(type: ts.Type): LuaType {
    const { flags } = type;
    if (flags & ts.TypeFlags.Any && type.aliasSymbol?.name === "Callback") return named("function");
    if (flags & NIL) return named("nil");
    const constant = this.namedTypes.enumOf(type);
    if (constant) return constant;
    if (flags & ts.TypeFlags.StringLike) return named("string");
    if (flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike)) return named("number");
    if (flags & ts.TypeFlags.BooleanLike) return named(type === this.checker.getFalseType() ? "false" : "boolean");
    if (flags & ts.TypeFlags.NonPrimitive) return named("table");
    const variable = flags & ts.TypeFlags.IndexedAccess ? this.lookedUp(type as ts.IndexedAccessType) : undefined;
    if (flags & ts.TypeFlags.Instantiable) return variable ?? this.read(this.constraintOf(type));
    return flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) ? this.structure(type) : ANY;
  }

  private structure(type: ts.Type): LuaType {
    const collection = this.collection(type);
    if (collection) return collection;
    const declared = this.namedTypes.find(type);
    if (declared) return named(declared.name, ...declared.arguments.map((argument) => this.read(argument)));
    if (type.isIntersection()) {
      const parts = type.types.filter((part) => !(part.flags & ts.TypeFlags.Object) || this.isSelfContained(part));
      if (parts.length > 0) return this.read(parts[0]);
    }
    return this.anonymous(type);
  }

  /** Whether a part of an intersection makes a better Java type for it than a class with all its properties would. */
  private isSelfContained(part: ts.Type): boolean {
    return (
      this.checker.isArrayLikeType(part) ||
      part.getCallSignatures().length > 0 ||
      this.namedTypes.find(part) !== undefined
    );
  }

  private collection(type: ts.Type): LuaType | undefined {
    const { checker } = this;
    const name = isInterface(type) ? type.symbol.name : "";
    const typeArguments = (): LuaType[] => typeArgumentsOf(checker, type).map((argument) => this.read(argument));
    if (checker.isArrayType(type) || checker.isTupleType(type))
      return { kind: "array", element: withoutNil(unionOf(this.elements(type).map((slot) => slot.type))) };
    // JavaScript's own collections are bare tables only in roblox-ts.
    const isBare = (kind: string): boolean => this.declarations.isRoblox && [kind, `Readonly${kind}`].includes(name);
    if (maps.includes(name) || isBare("Map")) return named("table", ...typeArguments());
    if (sets.includes(name) || isBare("Set")) return named("table", ...typeArguments(), named("boolean"));
    const iteration = brandOf(checker, type, "__tstlIterable");
    if (iteration === "Iterable" || name === "IterableFunction") return named(ITERATOR, ...this.stepOf(type));
    if (!iteration || !type.isIntersection() || (type.aliasSymbol && !type.aliasTypeArguments)) return undefined;
    return named("table", ...this.stepOf(type), ...(iteration === "Pairs" ? [] : [named("boolean")]));
  }

  private anonymous(type: ts.Type): LuaType {
    const { checker } = this;
    if (type.symbol?.name === "Function") return named("function");
    if (partsOf(type).some((part) => isInterface(part) && this.declarations.isJavaScript(part.symbol))) return ANY;
    const [call] = type.getCallSignatures();
    if (call) return this.callback(call);
    const properties = propertiesOf(checker, type);
    const indexes = checker.getIndexInfosOfType(type);
    if (indexes.length > 0) {
      const values = [...indexes.map((index) => index.type), ...properties.map((one) => checker.getTypeOfSymbol(one))];
      const keys = indexes.map(({ keyType }) => this.read(keyType));
      return named("table", unionOf(keys), unionOf([...new Set(values)].map((value) => this.read(value))));
    }
    const isTable = (type.symbol?.flags & (ts.SymbolFlags.ValueModule | ts.SymbolFlags.Enum)) !== 0;
    if (isTable || properties.some(({ name }) => /^\d/.test(name))) return named("table");
    if (properties.length === 0) return type.symbol?.declarations?.some(ts.isMappedTypeNode) ? named("table") : ANY;
    return {
      kind: "shape",
      isPlain: true,
      fields: properties.map((property) => this.field(property, this.isArgument)),
    };
  }
}

function isAnyObject(type: LuaType): boolean {
  return type.kind === "name" && isNamed(type, "any", "table") && type.arguments.length === 0;
}

/** With no repeats, and with `nil` outermost. */
function unionOf(types: readonly LuaType[]): LuaType {
  const flat = types.flatMap((type) => (type.kind === "union" ? type.options : type));
  const hasBoolean = flat.some((type) => isNamed(type, "boolean"));
  const values = flat.filter((type) => !isNamed(type, "nil") && !(hasBoolean && isNamed(type, "false")));
  const options = [...new Map(values.map((type) => [JSON.stringify(type), type])).values()];
  const isAny = options.length === 0 || options.some((type) => isNamed(type, "any"));
  const present: LuaType[] = isAny ? [ANY] : options;
  if (flat.some((type) => isNamed(type, "nil"))) return { kind: "union", options: [...present, named("nil")] };
  return present.length === 1 ? present[0] : { kind: "union", options: present };
}
