// What the calls that we know do with values: parts of the standard library, and the other macros. A route `a > b`
// says that what is at `a` gets to `b`, and serves both directions of the analysis. An argument that no route names is
// only looked at. A call that is not listed is opaque, and all that it is given escapes.
//
// A place starts with `this`, `args`, `result`, `undefined`, or `unknown` for code that we cannot see. Its steps are:
//
//   0     an argument, or a part of a pair      *      an element          ()    what a callback returns
//   2+    the arguments from that one on        @      a field             (1)   a parameter of a callback
//   await what a promise resolves to            flat   itself, or if it is an array its elements

export interface Route {
  readonly from: readonly string[];
  readonly to: readonly string[];
}

const EACH = "this.* > args.0.(0), this > args.0.(2), args.1 > unknown";
const SAME = "this.* > result.*";
const ONE = "this.* > result, undefined > result";
const SORTING = "this.* > args.0.(0), this.* > args.0.(1)";
const FOLDING = "args.0.() > args.0.(0), this.* > args.0.(1), this > args.0.(3), args.0.() > result";

/** By the interface that declares a method, without its `Readonly`, `Weak` or `Constructor`. `/1` is for one argument. */
const CALLS: Readonly<Record<string, string>> = {
  "Array.includes Array.indexOf Array.lastIndexOf Array.join Array.toString Array.keys Array.isArray": "",
  "Set.has Set.delete Set.clear Map.has Map.delete Map.clear": "",
  "Object.keys Object.hasOwn Object.hasOwnProperty Object.is Object.isFrozen Object.getOwnPropertyNames": "",
  "JSON.stringify String Number Boolean structuredClone console Object.toString Error.captureStackTrace": "",
  "Array.forEach Array.some Array.every Array.findIndex Array.findLastIndex": EACH,
  "Array.find Array.findLast": `${EACH}, ${ONE}`,
  "Array.at Array.pop Array.shift": ONE,
  "Array.filter": `${EACH}, ${SAME}`,
  "Array.map": `${EACH}, args.0.() > result.*`,
  "Array.flatMap": `${EACH}, args.0.().flat > result.*`,
  "Array.flat/0": "this.*.flat > result.*",
  "Array.slice Array.toReversed Array.values Set.values Set.keys Map.entries": SAME,
  "Array.toSorted": `${SORTING}, ${SAME}`,
  "Array.sort": `${SORTING}, this > result`,
  "Array.reverse Array.copyWithin": "this > result",
  "Array.concat": `${SAME}, args.0+.flat > result.*`,
  "Array.with": `${SAME}, args.1 > result.*`,
  "Array.toSpliced": `${SAME}, args.2+ > result.*`,
  "Array.entries": "unknown > result.*.0, this.* > result.*.1",
  "Array.push Array.unshift": "args.0+ > this.*",
  "Array.splice": `${SAME}, args.2+ > this.*`,
  "Array.fill Set.add": "args.0 > this.*, this > result",
  "Array.reduce/1 Array.reduceRight/1": `${FOLDING}, this.* > args.0.(0), this.* > result`,
  "Array.reduce Array.reduceRight": `${FOLDING}, args.1 > args.0.(0), args.1 > result`,
  "Array.from/1": "args.0.* > result.*",
  "Array.from": "args.0.* > args.1.(0), args.1.() > result.*, args.2 > unknown",
  "Array.of": "args.0+ > result.*",
  "Set.forEach": `${EACH}, this.* > args.0.(1)`,
  "Map.forEach": "this.*.1 > args.0.(0), this.*.0 > args.0.(1), this > args.0.(2), args.1 > unknown",
  "Map.keys": "this.*.0 > result.*",
  "Map.values": "this.*.1 > result.*",
  "Map.get": "this.*.1 > result, undefined > result",
  "Map.set": "args.0 > this.*.0, args.1 > this.*.1, this > result",
  "new:Set new:Map": "args.0.* > result.*",
  "Object.freeze Object.seal Object.preventExtensions": "args.0 > result",
  "Object.values": "args.0.@ > result.*",
  "Object.entries": "args.0.@ > result.*.1",
  "Object.fromEntries": "args.0.*.1 > result.@",
  "Object.assign": "args.1+.@ > args.0.@, args.0 > result",
  "Reflect.set": "args.2 > args.0.@, args.3 > unknown",
  "Reflect.deleteProperty": "args.0 > unknown",
  "Reflect.get Reflect.getOwnPropertyDescriptor Object.getOwnPropertyDescriptor Object.getOwnPropertyDescriptors":
    "args.0+ > unknown, args.0.@ > unknown",
  "Object.defineProperty Object.defineProperties": "args.0+ > unknown, args.0 > result",
  "Reflect.defineProperty": "args.0+ > unknown",
  "Object.create": "args.0+ > unknown",
  "CallableFunction.call": `${[1, 2, 3, 4].map((at) => `args.${at} > this.(${at - 1})`).join(", ")}, this.() > result, args.0 > unknown, args.5+ > unknown`,
  "CallableFunction.bind/1": "",
  "Generator.next/0 Iterator.next/0": "this.* > result.@",
  "new:Promise": "",
  "Promise.resolve": "args.0 > result.await",
  "Promise.reject": "args.0 > unknown",
  "Promise.then/1": "this.await > args.0.(0), args.0.() > result.await",
  "Promise.then": "this.await > args.0.(0), args.0.() > result.await, args.1.() > result.await",
  "Promise.catch": "this.await > result.await, args.0.() > result.await",
  "Promise.finally": "this > result, args.0.() > unknown",
  "Promise.all": "args.0.*.await > result.await.*",
  "Promise.race Promise.any": "args.0.*.await > result.await",
  "macro:isVariant macro:variantCount macro:ensureReached macro:exhaustiveReturn": "",
  "macro:exhaustiveValue macro:exhaustiveList macro:exhaustive_list": "args.0 > result",
  "macro:update macro:withDefaults": "args.0+.@ > result.@",
  "macro:mapping": "args.0.@ > unknown",
  "macro:ensureMapping": "args.0 > unknown",
  "macro:every": "args.0.@.() > result.*, args.1.() > result.*",
  "macro:firstOf": "args.0.@.() > result, args.1.() > result",
};

/** After these, an element may be at another index, or gone. */
export const SHUFFLING: RegExp =
  /^(?:Array\.(?:pop|shift|unshift|splice|sort|reverse|fill|copyWithin)|\w+\.(?:delete|clear|next))$/;

function parse(text: string): Route[] {
  return (text ? text.split(", ") : []).map((route) => {
    const [from, to] = route.split(" > ").map((place) => place.split("."));
    return { from: from!, to: to! };
  });
}

const ROUTES = new Map(
  Object.entries(CALLS).flatMap(([names, text]) => names.split(" ").map((name) => [name, parse(text)])),
);

export function routesOf(name: string, argumentCount: number): readonly Route[] | undefined {
  return ROUTES.get(`${name}/${argumentCount}`) ?? ROUTES.get(name);
}
