import { noteInitialization, noteTest } from "../check/symbols/hierarchy-questions.js";
import { ClassSymbol } from "../check/symbols/symbols.js";
import type { IrClass, IrField, IrFunction } from "../ir/entities.js";
import { isLibrary } from "../ir/entities.js";
import { Program } from "./program.js";
import { initializedFirst } from "./initialization-order.js";

export type ClassDetails = Pick<IrClass, "name" | "symbol" | "host" | "superclass">;

const hasAncestor = (irClass: IrClass, other: IrClass): boolean => irClass.ancestors.has(other);
const readLaziness = ({ isLazy }: IrClass): boolean => isLazy;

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
  overriddenDefaults: IrClass["overriddenDefaults"];

  private runsCode: boolean | undefined;
  private wasLazy: boolean | undefined;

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
    reuse.noteRead(answer, hasAncestor, this, other);
    if (other.symbol) noteTest(this.symbol, other.symbol);
    return answer;
  }

  /** After an edit to its supertypes, or to the way that it or one of them is initialised. */
  reparent(superclass: IrClass | undefined, supertypes: readonly IrClass[]): void {
    this.wasLazy = this.runsCode;
    this.superclass = superclass;
    this.runsCode = undefined;
    this.ancestors.clear();
    this.ancestors.add(this);
    this.inherit(supertypes);
  }

  /** Whether `reparent` has changed an answer that `isLazy` had given. */
  get hasOtherLaziness(): boolean {
    return this.wasLazy !== undefined && this.wasLazy !== this.isLazy;
  }

  private inherit(supertypes: readonly IrClass[]): void {
    for (const supertype of supertypes) supertype.ancestors.forEach((ancestor) => this.ancestors.add(ancestor));
  }

  get isLazy(): boolean {
    const { symbol, program } = this;
    const answer = (this.runsCode ??=
      !isLibrary(this) &&
      symbol !== undefined &&
      (program.staticInitializers(this).length > 0 || initializedFirst(this).some(({ isLazy }) => isLazy)));
    if (!program.reuse || symbol?.provenance !== "user") return answer;
    program.reuse.noteRead(answer, readLaziness, this);
    noteInitialization(symbol);
    return answer;
  }
}
