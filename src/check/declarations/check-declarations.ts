import { checkInterop } from "../interop/check-interop.js";
import type { Unit } from "../names/env.js";
import type { ClassTable } from "../symbols/class-table.js";
import type { ClassSymbol } from "../symbols/symbols.js";
import { checkAnnotationInterface } from "./annotation-interfaces.js";
import { checkAnnotations, checkInnerAnnotations, checkPackageAnnotations } from "./annotations.js";
import { checkTypeArguments, checkTypeParameters } from "./bounds.js";
import { type ClassCheck, startCheck } from "./class-check.js";
import { codeOf, nodesIn } from "./code-walk.js";
import { checkBinaryNames, checkDuplicates } from "./duplicates.js";
import { checkEnum } from "./enums.js";
import { checkAbstractMethods, checkInheritedMethods } from "./inherited-methods.js";
import { checkConstructorCycles, checkMain, checkMethods } from "./methods.js";
import { checkModifiers } from "./modifiers.js";
import { checkOverriding } from "./overriding.js";
import { checkRecord } from "./records.js";
import { checkSealing } from "./sealing.js";
import { checkSupertypes } from "./supertypes.js";

/** The rules of JLS 8 and 9 for the classes of the files being compiled, whose code is already checked. */
export function checkDeclarations(table: ClassTable, units: readonly Unit[]): void {
  for (const unit of units) for (const symbol of unit.classes) checkClass(symbol, symbol.declaration.at);
  for (const unit of units) checkPackageAnnotations(table, unit);
  checkBinaryNames(table.userUnits);
  for (const inner of table.innerAnnotations) checkInnerAnnotations(inner);
  for (const written of table.writtenTypes) checkTypeArguments(written);
}

/** `createdAt` is the `new` of an anonymous class, which stands for its `extends` clause. */
function checkClass(symbol: ClassSymbol, createdAt: number): void {
  symbol.env.table.activity.moveTo(symbol.file, symbol.declaration.at);
  const check = startCheck(symbol);
  checkOwnDeclarations(check, createdAt);
  const nodes = nodesIn(codeOf(symbol));
  checkInterop(check, nodes);
  for (const member of symbol.memberClasses.values()) checkClass(member, member.declaration.at);
  for (const node of nodes) {
    if (node.kind === "localClass") checkClass(node.symbol, node.at);
    else if (node.kind === "new" && node.anonymous) checkClass(node.anonymous, node.at);
  }
}

function checkOwnDeclarations(check: ClassCheck, createdAt: number): void {
  checkModifiers(check);
  checkDuplicates(check);
  checkTypeParameters(check);
  checkSupertypes(check, createdAt);
  checkSealing(check);
  checkRecord(check);
  checkEnum(check);
  checkAnnotationInterface(check);
  checkMethods(check);
  checkConstructorCycles(check);
  checkAbstractMethods(check);
  checkOverriding(check);
  checkInheritedMethods(check);
  checkAnnotations(check);
  checkMain(check);
}
