// The build puts these texts in the scripts, so that the page never has to fetch anything.
declare const COMPILER_SCRIPT: string;
declare const RUNNER_SCRIPT: string;
declare const SANDBOX_LUA: string;
declare const EXAMPLES: readonly { readonly title: string; readonly source: string }[];
