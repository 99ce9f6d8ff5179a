import { Diagnostics } from "../../src/diagnostics/diagnostics.js";
import { renderDiagnostic } from "../../src/diagnostics/render.js";
import { SourceFile } from "../../src/diagnostics/source-file.js";
import type * as ast from "../../src/syntax/ast.js";
import { parseUnit } from "../../src/syntax/parse.js";
import type { Api, LuaClass, LuaFunction, Signature } from "../../src/tools/bindgen/model.js";
import { isOptional, withoutNil } from "../../src/tools/bindgen/model.js";
import { operators } from "../../src/tools/bindgen/write-class.js";
import { replaceEach } from "./edit-model.js";

/**
 * A class, or a part of one, that is written by hand. Its heading stands as it is written. A field replaces the
 * generated one of the same Lua name. A method or a constructor replaces the generated ones of the same Lua name and
 * number of parameters, also in subclasses, and gives its Java name to the others.
 */
export class HandWritten {
  readonly name: string;
  private readonly declaration: ast.ClassDeclaration;
  private readonly methods: ast.MethodDeclaration[];

  constructor(
    private readonly path: string,
    readonly text: string,
  ) {
    const diagnostics = new Diagnostics();
    const unit = parseUnit(new SourceFile(path, text), diagnostics);
    if (!unit || diagnostics.count > 0)
      throw new Error(
        diagnostics
          .list()
          .map((one) => renderDiagnostic(one))
          .join(""),
      );
    [this.declaration] = unit.classes;
    this.name = this.declaration.name;
    this.methods = this.declaration.members.flatMap((member) =>
      member.kind === "method" || member.kind === "constructor" ? member : [],
    );
  }

  /** Lets generated code name a class that exists only by hand. */
  enter(api: Api): void {
    if (api.classes.has(this.name) || api.aliases.has(this.name))
      throw new Error(`the declarations also have a ${this.name}`);
    const one = api.classNamed(this.name, { place: { path: this.path, line: 1 } });
    one.javaName = this.name;
    one.typeParameters = this.declaration.typeParameters.map(({ name }) => name);
  }

  /** Takes what is written here out of the model's class, or out of a subclass of it. */
  removeFrom(one: LuaClass, isSubclass: boolean): void {
    const methods = this.methods.filter(
      (method) => !isSubclass || (method.kind === "method" && !method.modifiers.keywords.includes("static")),
    );
    const fields = isSubclass
      ? []
      : this.declaration.members.flatMap((member) => (member.kind === "field" ? luaNameOf(member) : []));
    const remaining = (generated: LuaFunction, key: string): LuaFunction[] => {
      const own = methods.filter((method) => luaNameOf(method) === key);
      if (own.length === 0) return [generated];
      const isFree = ({ parameters }: Signature): boolean =>
        !own.some(
          (method) =>
            method.parameters.filter((each) => !each.isVarargs).length ===
            parameters.filter(({ name }) => name !== "...").length,
        );
      return [
        { ...generated, javaName: own[0].name, signatures: generated.signatures.flatMap(byLength).filter(isFree) },
      ];
    };
    replaceEach(one.fields, (field) => (fields.includes(field.name) ? [] : [field]));
    replaceEach(one.functions, (generated) =>
      fields.includes(generated.name) ? [] : remaining(generated, generated.name),
    );
    replaceEach(one.operators, (generated) =>
      remaining(generated, operators.get(generated.name)?.[1] ?? "").filter(({ signatures }) => signatures.length > 0),
    );
  }

  /** This class, with the members and the imports of the generated class added. */
  joinedWith(generated: string): string {
    const imports = new Set(`${this.text}${generated}`.match(/^import .*;$/gm));
    let members = /^public .*\{\n([^]*)\}\n$/m.exec(generated)?.[1] ?? "";
    if (this.methods.some(({ kind, parameters }) => kind === "constructor" && parameters.length === 0))
      members = members.replace(new RegExp(`^(    @Operator.*\\n)?    \\w+ ${this.name}\\(\\) \\{\\}\\n\\n?`, "m"), "");
    return this.text
      .replace(/^import .*;\n+/gm, "")
      .replace(/^package .*;\n+/m, (line) => `${line}${[...imports].sort().join("\n")}\n\n`)
      .replace(/\}\s*$/, () => `\n    // The rest is generated.\n\n${members}}\n`);
  }
}

/** For an operator, its symbol. */
function luaNameOf({ kind, name, modifiers }: ast.MethodDeclaration | ast.FieldDeclaration): string {
  const value = modifiers.annotations.find(({ type }) => ["Name", "Operator"].includes(type.name))?.elements[0].value;
  return value?.kind === "literal" ? String(value.value) : kind === "constructor" ? "new" : name;
}

/** One signature for each number of arguments that a call may have. */
function byLength(signature: Signature): Signature[] {
  const { parameters } = signature;
  const required = parameters.findLastIndex(({ name, type }) => name === "..." || !isOptional(type)) + 1;
  const present = parameters.map((slot, index) => (index < required ? slot : { ...slot, type: withoutNil(slot.type) }));
  return Array.from({ length: parameters.length - required + 1 }, (_, more) => ({
    ...signature,
    parameters: present.slice(0, required + more),
  }));
}
