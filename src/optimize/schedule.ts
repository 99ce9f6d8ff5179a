// All the passes, in the order in which they run. To add a pass, write it in `passes/` and add a line here.
import type { IrFunction } from "../ir/entities.js";
import { mainLoopInstrumentation } from "./main-loop-instrumentation.js";
import type { FunctionPass, FunctionUnit, ProgramPass } from "./pass.js";
import { allocationNaming } from "./passes/allocation-naming.js";
import { allocationSinking } from "./passes/allocation-sinking.js";
import { arrayFillFusion } from "./passes/array-fill-fusion.js";
import { asciiSpecialization } from "./passes/ascii-specialization.js";
import { bridgeCastInsertion } from "./passes/bridge-cast-insertion.js";
import { constantPropagation } from "./passes/constant-propagation.js";
import { countedLoopConversion } from "./passes/counted-loop-conversion.js";
import { deadVariableElimination } from "./passes/dead-variable-elimination.js";
import { devirtualization } from "./passes/devirtualization.js";
import { enumValuesSharing } from "./passes/enum-values-sharing.js";
import { erasureCastElimination } from "./passes/erasure-cast-elimination.js";
import { fixedHashListing } from "./passes/fixed-hash-listing.js";
import { flattening } from "./passes/flattening.js";
import { forwardSubstitution } from "./passes/forward-substitution.js";
import { identityFolding } from "./passes/identity-folding.js";
import { inlining } from "./passes/inlining.js";
import { jumpSimplification } from "./passes/jump-simplification.js";
import { jumpThreading } from "./passes/jump-threading.js";
import { listLoopConversion } from "./passes/list-loop-conversion.js";
import { loadElimination } from "./passes/load-elimination.js";
import { mapSpecialization } from "./passes/map-specialization.js";
import { nameCoalescing } from "./passes/name-coalescing.js";
import { partialEscape } from "./passes/partial-escape.js";
import { narrowingRemoval, receiverNarrowing } from "./passes/receiver-narrowing.js";
import { recordClassElimination } from "./passes/record-class-elimination.js";
import { scalarReplacement } from "./passes/scalar-replacement.js";
import { stackTraceElimination } from "./passes/stack-trace-elimination.js";
import { statementMerging } from "./passes/statement-merging.js";
import { storeCheckElimination } from "./passes/store-check-elimination.js";
import { summaryAnnotation } from "./passes/summary-annotation.js";
import { unsetFieldFolding } from "./passes/unset-field-folding.js";
import { variableSplitting } from "./passes/variable-splitting.js";
import { viewAllocation } from "./passes/view-allocation.js";
import { wrapperElimination } from "./passes/wrapper-elimination.js";

/** 1. These passes on the whole program run in every build, even with `--no-optimize`. */
export const requiredPasses: readonly ProgramPass[] = [bridgeCastInsertion, storeCheckElimination];

/**
 * A development build runs these instead, and no others. It checks every store into an array, because the running
 * program may hold arrays that its present code does not create.
 */
export function developmentPasses(entry: IrFunction | undefined): ProgramPass[] {
  return [bridgeCastInsertion, mainLoopInstrumentation(entry)];
}

/** 2. These optimise the whole program. */
export const programPasses: readonly ProgramPass[] = [
  stackTraceElimination,
  wrapperElimination,
  mapSpecialization,
  fixedHashListing,
  unsetFieldFolding,
  erasureCastElimination,
  devirtualization,
];

/** Runs the passes in order on the function, and says whether any of them changed it. */
export type RunPasses = (...passes: readonly FunctionPass[]) => boolean;

/** 3. Each function is then optimised on its own, after the functions that it calls. */
export function runFunctionPasses(unit: FunctionUnit, run: RunPasses): void {
  const hasNarrowed = run(receiverNarrowing);
  run(summaryAnnotation, viewAllocation, listLoopConversion, enumValuesSharing);
  inlineAndReplaceObjects(run);
  if (hasNarrowed && run(narrowingRemoval)) cleanUp(run);
  if (!unit.context.isCold(unit.function) && !unit.context.runsOnce(unit.function)) {
    if (run(countedLoopConversion, arrayFillFusion, loadElimination)) cleanUp(run);
    // Once the load of a loop's limit has been hoisted, the limit may turn out to be invariant.
    if (run(countedLoopConversion)) cleanUp(run);
  }
  // Jump threading may move code into a loop, which would hide the loop's invariants from the passes above.
  if (run(jumpThreading)) cleanUp(run);
  run(partialEscape);
  run(recordClassElimination);
  run(asciiSpecialization);
  run(forwardSubstitution);
}

/** Each round can expose calls for the next: a method that takes a lambda, then the lambda, then what that calls. */
const MAX_ROUNDS = 4;
/** A round that replaces an object earns another, up to this many. A stream needs one a stage, and more if nested. */
const MAX_EXTRA_ROUNDS = 24;

/** The two alternate: inlining keeps objects from escaping, and replacing an object reveals more call targets. */
function inlineAndReplaceObjects(run: RunPasses): void {
  for (let round = 0, extraRounds = 0; round < MAX_ROUNDS + extraRounds; round++) {
    const hasInlined = run(inlining);
    if (!hasInlined && round > 0) return;
    if (hasInlined) run(nameCoalescing);
    const hasNamed = run(allocationNaming);
    const hasCleaned = cleanUp(run);
    const hasSunk = run(allocationSinking, identityFolding);
    const hasReplaced = run(variableSplitting, scalarReplacement);
    if (hasSunk || hasReplaced) {
      // Replacing an object may free the objects that only it referred to.
      do {
        run(allocationNaming);
        cleanUp(run);
      } while (run(scalarReplacement));
    } else if (!hasInlined && !hasNamed && !hasCleaned) {
      return;
    }
    if (hasReplaced && extraRounds < MAX_EXTRA_ROUNDS) extraRounds++;
  }
}

/** Removing a variable may leave others unread. Longer chains than this are rare, and harmless. */
const MAX_REMOVALS = 4;

/** The simplifications that follow a larger change. Says whether they changed anything. */
function cleanUp(run: RunPasses): boolean {
  const hasSimplified = run(constantPropagation, flattening, jumpSimplification);
  let removals = 0;
  while (removals < MAX_REMOVALS && run(deadVariableElimination)) removals++;
  return run(statementMerging) || hasSimplified || removals > 0;
}
