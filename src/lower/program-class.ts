import { noteTest } from "../check/symbols/hierarchy-questions.js";
import { ClassSymbol } from "../check/symbols/symbols.js";
import type { IrClass, IrField, IrFunction } from "./ir/entities.js";
import { isLibrary } from "./ir/entities.js";
import { Program } from "./program.js";
import { initializedFirst } from "./reachability.js";

export type ClassDetails = Pick<IrClass, "name" | "symbol" | "host" | "superclass">;

const hasAncestor = (irClass: IrClass, other: IrClass): boolean => irClass.ancestors.has(other);

/** A class of the IR. Its initialisers are looked at only once something depends on them. */
export class ProgramClass implements IrClass {
  readonly kind = "class";
  readonly name: string;
  readonly symbol: ClassSymbol | undefined;
  readonly host: ClassSymbol;
  superclass: IrClass | undefined;
  readonly ancestors = new Set<IrClass>().add(this);
  readonly captures: IrField[] = [];
  lambda: IrFunction | undefined;
  isWritten = false;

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
    this.inherit(supertypes);
  }

  isSubclassOf(other: IrClass): boolean {
    const answer = this.ancestors.has(other);
    const { reuse } = this.program;
    if (!reuse || this === other || this.symbol?.provenance !== "user") return answer;
    reuse.noteRead(hasAncestor, [this, other], answer);
    if (other.symbol) noteTest(this.symbol, other.symbol);
    return answer;
  }

  /** False if other code may have counted on the way that it was initialised, which is now another. */
  reparent(superclass: IrClass | undefined, supertypes: readonly IrClass[]): boolean {
    const { runsCode, superclass: before } = this;
    this.superclass = superclass;
    this.ancestors.clear();
    this.ancestors.add(this);
    this.inherit(supertypes);
    if (runsCode === undefined) return true;
    this.runsCode = undefined;
    const followedLazy = before instanceof ProgramClass && before.runsCode;
    return runsCode === this.isLazy && (before === superclass || !(followedLazy || superclass?.isLazy));
  }

  private inherit(supertypes: readonly IrClass[]): void {
    for (const supertype of supertypes) supertype.ancestors.forEach((ancestor) => this.ancestors.add(ancestor));
  }

  get isLazy(): boolean {
    return (this.runsCode ??=
      !isLibrary(this) &&
      this.symbol !== undefined &&
      (this.program.staticInitializers(this).length > 0 || initializedFirst(this).some(({ isLazy }) => isLazy)));
  }
}
