// What the adapters for single-file compilers share. Such hosts have no channel for findings, and no end of a build.
export { extendCacheKey, type JestOptions, type JestResult, type JestTransformer, type JestFactory } from "./jest.ts";
export { requirePeer } from "./peer.ts";
export { report } from "./report.ts";
