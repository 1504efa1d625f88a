// What the adapters share.
export { analyze } from "./analyze.ts";
export { wrapTransformer } from "./jest-wrapper.ts";
export {
  checkJest,
  extendCacheKey,
  type JestOptions,
  type JestResult,
  type JestTransformer,
  type JestFactory,
  withFrames,
} from "./jest.ts";
export { type Answer, Ledger, type Stale, type Watcher } from "./ledger.ts";
export { checkPeer, installedVersion, requirePeer } from "./peer.ts";
export { report } from "./report.ts";
export { compose, linkedMap, withInlineMap } from "./source-maps.ts";
