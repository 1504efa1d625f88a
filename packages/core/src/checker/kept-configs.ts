// The checker's reading of a tsconfig, kept between runs so that a run of cache hits need not start it.
import { digestOf } from "../cache/digest.ts";
import type { ImportGraph } from "../graph/import-graph.ts";
import { Survey } from "../graph/survey.ts";
import { lazy } from "../lazy.ts";
import type { ConfigParser } from "./tsconfig.ts";

interface Reading {
  readonly parsed: ReturnType<ConfigParser["parseConfigFile"]>;
  readonly written: ReturnType<ConfigParser["readConfigFile"]>;
}

interface Kept {
  readonly digest: string;
  /** The reading, with a mark for the store's base. */
  readonly json: string;
  /** Set if the reading holds only at this place. */
  readonly base?: string;
}

/** JSON never holds this character unescaped. */
const BASE = "\u0001";

/** A parser for one tsconfig, which asks `parser` only if the files that the answer rests on have changed. */
export function keptParser(survey: Survey, tsconfig: string, parser: ConfigParser): ConfigParser {
  const { store } = survey;
  const graph = survey.graphOf(tsconfig);
  if (!store || !graph.isComplete) return parser;
  const name = `tsconfig ${store.portable(tsconfig)}`;
  const base = JSON.stringify(store.base).slice(1, -1);
  const digestIn = (one: ImportGraph): string =>
    digestOf([one.configDigest(), ...[...one.roots()].map(survey.portable)].join("\n"));

  const reading = lazy((): Reading => {
    const kept = store.read<Kept>(name);
    if (kept && (kept.base ?? base) === base && kept.digest === digestIn(graph))
      return JSON.parse(kept.json.replaceAll(BASE, () => base)) as Reading;
    const digest = digestIn(graph);
    const fresh = { parsed: parser.parseConfigFile(tsconfig), written: parser.readConfigFile(tsconfig) };
    const isCovered = fresh.parsed.fileNames.every((file) => graph.roots().has(file));
    // The disk may have changed under the checker.
    if (isCovered && digest === digestIn(new Survey(survey.root, { isSingleRun: true }).graphOf(tsconfig))) {
      const json = JSON.stringify(fresh).replaceAll(`"${base}/`, `"${BASE}/`).replaceAll(`"${base}"`, `"${BASE}"`);
      const isMovable =
        !/"(?:\w:)?\//.test(json) && graph.outlines.every(({ texts }) => ![...texts.values()].join().includes(base));
      store.write(name, { digest, json, ...(!isMovable && { base }) } satisfies Kept);
    }
    return fresh;
  });
  return { parseConfigFile: () => reading().parsed, readConfigFile: () => reading().written };
}
