import type { Block } from "../ast.js";
import { applyStorage } from "./apply-storage.js";
import { type Budget, everyVm } from "./budget.js";
import { distinctDeclarations } from "./distinct-declarations.js";
import { fitFunctions } from "./fit-functions.js";
import { planStorage } from "./plan-storage.js";
import { shortenChains } from "./shorten-chains.js";
import { prepend, Support } from "./support.js";
import { type Survey, surveyChunk } from "./survey.js";
import { findFrames } from "./usage.js";

/**
 * Rewrites whatever would not load on some VM, and leaves the rest as it is. In the result each variable and label is
 * declared just once. Throws a `LuaLimitError` for a function that cannot be made to fit.
 */
export function fitLimits(chunk: Block, budget: Budget = everyVm, survey = surveyChunk(chunk, budget)): Block {
  if (survey.fits) return chunk;
  const fitted = survey.isDistinct
    ? chunk
    : survey.isSmall
      ? distinctDeclarations(chunk)
      : fitSizes(chunk, budget, survey);
  return applyStorage(fitted, planStorage(findFrames(fitted), budget));
}

function fitSizes(chunk: Block, budget: Budget, { small }: Survey): Block {
  const support = new Support();
  const shallow = distinctDeclarations(shortenChains(chunk, budget.links, support, small));
  const body = fitFunctions(shallow, budget, support, small);
  return prepend(support.definitions(), body);
}
