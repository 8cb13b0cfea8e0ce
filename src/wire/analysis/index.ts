export { type Analysis, analyse, groupEvents, restoreAnalysis } from "./analysis.ts";
export { type ClaimCheck, checkClaim } from "./claim.ts";
export { isAboutAi, type Taggable, tag } from "./tags.ts";
