-- How much the caches of string-cache.lua may hold. A weight is roughly in bytes.

local MIN_CACHE_WEIGHT = 2097152

local function newBudget()
    return { count = 0, weight = 0, limit = MIN_CACHE_WEIGHT, witness = false, age = 0, patience = 1 }
end

-- Counts a string into a cache, and says whether the cache must first drop a generation. `isUnknown` is false for one
-- that only moves between generations.
--
-- Strings that are used in turn must all fit, or each would be worked out again at every use. So one string is kept as
-- a witness: if it has to be worked out again, the limit doubles, and if it gives way to the next, the limit halves.
-- Each witness stays twice as long as the last, so that a round of any length is noticed.
local function overflows(budget, s, weight, isUnknown)
    if isUnknown and s == budget.witness then
        budget.limit, budget.age = math.min(budget.limit * 2, 64 * MIN_CACHE_WEIGHT), 0
    end
    if budget.weight <= budget.limit or budget.count < 4 then
        budget.count, budget.weight = budget.count + 1, budget.weight + weight
        return false
    end
    budget.count, budget.weight, budget.age = 1, weight, budget.age + 1
    if budget.age >= budget.patience then
        budget.witness, budget.age, budget.patience = s, 0, math.min(budget.patience * 2, 128)
        budget.limit = math.max(budget.limit / 2, MIN_CACHE_WEIGHT)
    end
    return true
end
