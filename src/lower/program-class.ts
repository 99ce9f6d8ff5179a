import { ClassSymbol } from "../check/symbols/symbols.js";
import type { IrClass, IrField, IrFunction } from "../ir/entities.js";
import { isLibrary } from "../ir/entities.js";
import { initializedFirst } from "./initialization-order.js";
import { Program } from "./program.js";

export type ClassDetails = Pick<IrClass, "name" | "symbol" | "host" | "superclass">;

/** A class of the IR. Its initialisers are looked at only once something depends on them. */
export class ProgramClass implements IrClass {
  readonly kind = "class";
  readonly name: string;
  readonly symbol: ClassSymbol | undefined;
  readonly host: ClassSymbol;
  readonly superclass: IrClass | undefined;
  readonly ancestors = new Set<IrClass>().add(this);
  readonly captures: IrField[] = [];
  lambda: IrFunction | undefined;
  elements: IrClass["elements"];
  isWritten = false;
  origin: IrClass["origin"];
  overriddenDefaults: IrClass["overriddenDefaults"];

  private runsCode: boolean | undefined;

  constructor(
    private readonly program: Program,
    { name, symbol, host, superclass }: ClassDetails,
    supertypes: readonly IrClass[],
  ) {
    this.name = name;
    this.symbol = symbol;
    this.host = host;
    this.superclass = superclass;
    for (const supertype of supertypes) supertype.ancestors.forEach((ancestor) => this.ancestors.add(ancestor));
  }

  get isLazy(): boolean {
    return (this.runsCode ??=
      !isLibrary(this) &&
      this.symbol !== undefined &&
      (this.program.staticInitializers(this).length > 0 || initializedFirst(this).some(({ isLazy }) => isLazy)));
  }
}
