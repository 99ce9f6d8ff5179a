import {
  type Api,
  type Documented,
  type LuaClass,
  type LuaType,
  named,
  optional,
  type Place,
  type Signature,
  type Slot,
} from "./model.js";
import { AnnotationError, TypeReader } from "./type-reader.js";

export interface CommentLine {
  readonly place: Place;
  /** What follows the three dashes. */
  readonly text: string;
}

/** What a run of comment lines says about the code under it. */
export interface Doc extends Documented {
  readonly parameters: Slot[];
  readonly results: Slot[];
  readonly overloads: Signature[];
  description?: string;
  isDeprecated?: boolean;
  isHidden?: boolean;
  type?: LuaType;
  class?: LuaClass;
  enum?: { readonly name: string; readonly isOfKeys: boolean };
}

/** Reads a run of comment lines, and enters the classes and aliases that it declares. */
export function readDoc(api: Api, lines: readonly CommentLine[], place: Place): Doc {
  const isTag = ({ text }: CommentLine): boolean => /^\s*[@|]/.test(text);
  const firstTag = lines.findIndex(isTag);
  const prose = lines.slice(0, firstTag < 0 ? undefined : firstTag).map(({ text }) => text.replace(/^ /, ""));
  const doc: Doc = { place, description: prose.join("\n").trim(), parameters: [], results: [], overloads: [] };
  const variables = new Map<string, LuaType>();
  const tags = joinAlternatives(lines.filter(isTag));
  const isGeneric = ({ text }: CommentLine): boolean => /^\s*@generic\b/.test(text);
  for (const line of [...tags.filter(isGeneric), ...tags.filter((tag) => !isGeneric(tag))]) {
    const reader = new TypeReader(line.text, variables);
    try {
      readTag(api, doc, reader, line.place, variables);
    } catch (error) {
      if (!(error instanceof AnnotationError)) throw error;
      api.skip(line.place, line.text.trim().slice(0, 60), `the annotation cannot be read: ${error.message}`);
    }
  }
  return doc;
}

/** A line that starts with `|` adds an alternative to the type on the line before. */
function joinAlternatives(lines: readonly CommentLine[]): CommentLine[] {
  const joined: CommentLine[] = [];
  for (const line of lines) {
    const last = joined.at(-1);
    const alternative = /^\s*\|[>+]?\s*("\\?""|"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|[^#]*)/.exec(line.text)?.[1];
    if (alternative === undefined) joined.push(line);
    else if (last && /^\s*@alias\b/.test(last.text)) {
      const text = alternative === '"""' ? `'"'` : alternative;
      joined[joined.length - 1] = { ...last, text: `${last.text.replace(/^([^|]*?)\s#.*/, "$1")} | ${text}` };
    }
  }
  return joined;
}

function readTag(api: Api, doc: Doc, reader: TypeReader, place: Place, variables: Map<string, LuaType>): void {
  const declareVariable = (): void => {
    variables.set(reader.name(), reader.take(":") ? reader.type() : named("any"));
  };
  const declaredName = (): string => {
    reader.take(/\([^)]*\)/y);
    const name = reader.name();
    if (reader.take("<")) reader.list(declareVariable);
    reader.take(">");
    return name;
  };
  switch (reader.take(/@\w+/y)) {
    case "@generic":
      reader.list(declareVariable);
      break;
    case "@class":
      doc.class = api.classNamed(declaredName(), { ...doc, place });
      if (reader.take(":")) doc.class.parents.push(...reader.list(() => reader.type()));
      break;
    case "@alias": {
      const name = declaredName();
      api.aliases.set(name, { name, place, description: doc.description, type: reader.type() });
      break;
    }
    case "@enum":
      doc.enum = { isOfKeys: reader.take("(key)") !== undefined, name: declaredName() };
      break;
    case "@field":
      if (doc.class) readField(api, doc.class, reader, place);
      break;
    case "@operator":
      doc.class?.operators.push({ place, isMethod: true, name: reader.name(), signatures: [readOperands(reader)] });
      break;
    case "@param":
      doc.parameters.push(readSlot(reader.name(), reader));
      break;
    case "@vararg":
      doc.parameters.push(readSlot("...", reader));
      break;
    case "@return":
      doc.results.push(...readResults(reader));
      break;
    case "@overload": {
      const type = reader.type();
      if (type.kind !== "function") throw new AnnotationError("expected fun(...)");
      (doc.class?.calls ?? doc.overloads).push(type.signature);
      break;
    }
    case "@type":
      doc.type = reader.type();
      doc.description ||= reader.description();
      break;
    case "@deprecated":
      doc.isDeprecated = true;
      break;
    case "@private":
    case "@protected":
    case "@package":
      doc.isHidden = true;
      break;
    default:
      break;
  }
}

function readSlot(name: string, reader: TypeReader): Slot {
  const isOptional = reader.take("?");
  const type = reader.take(/$/y) === undefined ? reader.type() : named("any");
  return { name, type: isOptional ? optional(type) : type, description: reader.description() };
}

function readResults(reader: TypeReader): Slot[] {
  const results = reader.list(() => ({
    type: reader.type(),
    // A word that more prose follows is not a name.
    name: reader.take(/(\w+|\.\.\.)(?=\s*(#|@|--|$|,\s*\S+(\s+\w+)?\s*(,|#|$)))/y) ?? "",
  }));
  return results.map((result) => ({ ...result, description: results.length === 1 ? reader.description() : "" }));
}

function readOperands(reader: TypeReader): Signature {
  const types = reader.take("(") ? reader.list(() => reader.type()) : [];
  reader.take(")");
  const results = [{ name: "", type: reader.take(":") ? reader.type() : named("any") }];
  return { parameters: types.map((type) => ({ name: "other", type })), results };
}

function readField(api: Api, owner: LuaClass, reader: TypeReader, place: Place): void {
  const access = reader.take(/(public|private|protected|package)(?=\s+\S+\s+\S)/y) ?? "public";
  const key = reader.take("[") ? reader.type() : undefined;
  if (key) reader.take("]");
  const slot = readSlot(key?.kind === "string" ? key.value : key ? "" : reader.name(), reader);
  const { name, type, description } = slot;
  if (access !== "public") {
    api.skip(place, `${owner.name}.${name}`, `it is ${access}`);
  } else if (key && key.kind !== "string") {
    const parameters = [{ name: "key", type: key }];
    const read = { parameters, results: [{ name: "", type: optional(type) }] };
    const write = { parameters: [...parameters, { name: "value", type }], results: [] };
    owner.operators.push({ place, isMethod: true, name: "index", signatures: [read] });
    owner.operators.push({ place, isMethod: true, name: "newindex", signatures: [write] });
  } else if (type.kind === "function" && type.signature.parameters[0]?.name === "self") {
    const signature = { ...type.signature, parameters: type.signature.parameters.slice(1) };
    owner.functions.push({ place, name, description, isMethod: true, signatures: [signature] });
  } else {
    owner.fields.push({ ...slot, place });
  }
}
