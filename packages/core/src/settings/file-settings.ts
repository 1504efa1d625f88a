import type { Disk } from "../files/disk.ts";
import { ancestorsOf, childOf, parentOf } from "../files/paths.ts";
import { remember } from "../lazy.ts";
import { CONFIG_FILE_NAME, parseConfigFile } from "./config-file.ts";
import { matcherOf } from "./filter.ts";
import type { Config, Options, RuleLevels } from "./options.ts";

/** A type that the settings tag, since its source cannot be edited. */
export interface ListedType {
  readonly tag: "nonExhaustive" | "exhaustive";
  readonly module: string;
  readonly name: string;
  /** The folder that `module` is resolved from. */
  readonly directory: string;
  readonly configFile: string | undefined;
}

export interface FileSettings {
  readonly rules: RuleLevels;
  readonly listedTypes: readonly ListedType[];
  readonly noDefaultComment: RegExp;
  /** Every place where a config was looked for. */
  readonly lookups: readonly string[];
}

interface Layer {
  readonly config: Config;
  readonly listedTypes: readonly ListedType[];
  readonly overrides: readonly { matches(file: string): boolean; rules: RuleLevels }[];
}

interface Found {
  readonly layers: Layer[];
  readonly lookups: string[];
  /** By which overrides match. */
  readonly merged: Map<string, FileSettings>;
}

/** Merges the nearest config file with the options, which win. */
export class Settings {
  readonly #disk: Disk;
  readonly #options: Layer;
  readonly #byDirectory = new Map<string, Found>();

  constructor(disk: Disk, options: Options, root: string) {
    this.#disk = disk;
    this.#options = layerOf(options, root, undefined);
  }

  /** The files of a folder that have the same settings get the same object. */
  forFile(file: string): FileSettings {
    const found = this.#find(parentOf(file));
    let key = "";
    for (const { overrides } of found.layers) for (const override of overrides) key += Number(override.matches(file));
    return remember(found.merged, key, () => this.#merge(file, found));
  }

  #merge(file: string, { layers, lookups }: Found): FileSettings {
    const levels = layers.flatMap(({ config, overrides }) => [
      config.rules ?? {},
      ...overrides.filter((override) => override.matches(file)).map((override) => override.rules),
    ]);
    const comment = layers.findLast((layer) => layer.config.noDefaultComment)?.config.noDefaultComment;
    return {
      rules: Object.fromEntries(levels.flatMap((rules) => Object.entries(rules)).filter(([, level]) => level)),
      listedTypes: layers.flatMap((layer) => layer.listedTypes),
      noDefaultComment: comment ? new RegExp(comment, "u") : /^no default$/i,
      lookups,
    };
  }

  #find(directory: string): Found {
    let found = this.#byDirectory.get(directory);
    if (found) return found;
    found = { layers: [this.#options], lookups: [], merged: new Map() };
    for (const ancestor of ancestorsOf(directory)) {
      const fileName = childOf(ancestor, CONFIG_FILE_NAME);
      found.lookups.push(fileName);
      const text = this.#disk.exists(fileName) ? this.#disk.read(fileName) : undefined;
      if (text === undefined) continue;
      found.layers.unshift(layerOf(parseConfigFile({ fileName, text }), ancestor, fileName));
      break;
    }
    this.#byDirectory.set(directory, found);
    return found;
  }
}

function layerOf(config: Config, directory: string, configFile: string | undefined): Layer {
  const listed = (tag: ListedType["tag"]): ListedType[] =>
    (config[tag] ?? []).map((entry) => {
      const hash = entry.lastIndexOf("#");
      return { tag, module: entry.slice(0, hash), name: entry.slice(hash + 1), directory, configFile };
    });
  return {
    config,
    listedTypes: [...listed("nonExhaustive"), ...listed("exhaustive")],
    overrides: (config.overrides ?? []).map(({ files, rules }) => ({ matches: matcherOf(files, directory), rules })),
  };
}
