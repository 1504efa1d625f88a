// Calls of each macro, the places where a call can stand, and plain functions that have the macros' meaning.
// A space in these texts is a gap between tokens, where a comment or a line break may go; a `~` is a gap that allows no line break.

export const PRELUDE = `
type S = "a" | "b";
interface Pet { name: string; /** @default 42 */ age: number }
type Negative = /** @default */ | -1;
type Strict = /** @default */ | "use strict";
type Fn = (this: unknown) => unknown;
const log: unknown[] = [];
const note = <T,>(value: T): T => (log.push(typeof value === "function" ? "function" : value), value);
const owner = { side: "a" as const, self(this: unknown) { return note(this === undefined); } };
class Timer { step = 1; get twice() { return this.step * 2; } }
const timer: { step: number; twice: number } = new Timer();
const mixin = (value: unknown) => class { value = value; };
`;

/** Each call, and the same as a call of a plain function, which is given at run time what the macro learns from types. */
export const CALLS = [
  [
    "every < S > ( { a : ( s )~=> note ( s + 1 ) , b ( s ) { note ( s ) ; } , } )",
    "plain.every({ a: (s) => note(s + 1), b(s) { note(s); } })",
  ],
  ['every < S > ( { b : ( )~=> "use strict" } , note )', 'plain.every({ b: () => "use strict" }, note, ["a"])'],
  [
    "every < 1 | 2 > ( { 1 : ( n )~=> n .~toFixed ( 1 ) , 2 : note ( note ) } )",
    "plain.every({ 1: (n) => (+n).toFixed(1), 2: note(((note) => (n) => note(+n))(note)) })",
  ],
  [
    "every < boolean > ( when < true > ( ( )~=> note ( 1 ) ) , when < false > ( function ( ) { return~variantCount < S > ( ) ; } ) )",
    "plain.every({ x: () => note(1), y: () => 2 })",
  ],
  ["firstOf < S > ( { a : ( )~=> void note ( 0 ) , b : note } )", "plain.firstOf({ a: () => void note(0), b: note })"],
  ["exhaustiveList < S > ( )", 'plain.same(["a", "b"])'],
  ['exhaustiveList < S > ( [ note ( "b"~as const ) , "a" ] )', 'plain.same([note("b"), "a"])'],
  ["variantCount < S > ( )", "plain.same(2)"],
  ['isVariant < S > ( ( note ( 0 ) , note ( "b" ) ) )', 'plain.isVariant((note(0), note("b")), ["a", "b"])'],
  ['exhaustiveValue < S , { ignore : "b" } > ( owner .~side )', "plain.same(owner.side)"],
  ["exhaustiveValue < Fn > ( owner .~self )", "plain.same(owner.self)"],
  ["exhaustiveValue < Fn > ( exhaustiveValue < Fn > ( owner ?.~self~as Fn ) )", "plain.same(plain.same(owner?.self))"],
  ['exhaustiveValue < "use strict" > ( "use strict" )', 'plain.same("use strict")'],
  ['exhaustiveValue < S > ( log .~length ? "a" : "b" )', 'plain.same(log.length ? "a" : "b")'],
  ["exhaustiveValue < { n : 1 } > ( { n : 1 } )", "plain.same({ n: 1 })"],
  ['mapping < S > ( { x : "a" , y : "b" } ) .~format ( "b" )', 'plain.mapping({ x: "a", y: "b" }).format("b")'],
  ['mapping < S > ( { x : "a" , y : "b" } ) .~format ( "c"~as S )', 'plain.mapping({ x: "a", y: "b" }).format("c")'],
  [
    'ensureMapping < S > ( note , [ [ "a" , "a" ] , [ "b" , "b" ] ] )',
    'plain.ensureMapping(note, [["a", "a"], ["b", "b"]])',
  ],
  [
    'ensureMapping < S > ( note , [ [ "a" , "b" ] , [ "a" , "a" ] ] )',
    'plain.ensureMapping(note, [["a", "b"], ["a", "a"]])',
  ],
  ['ensureReached < S | 1~[ ] > ( [ "a" , note ( "b" ) , [ ] ] )', 'plain.ensureReached(["a", note("b")], ["a", "b"])'],
  ['ensureReached < S > ( [ "a" ] )', 'plain.ensureReached(["a"], ["a", "b"])'],
  [
    'withDefaults < Pet > ( { name : note ( "Rex" ) , age : log [ 9 ]~as number } )',
    'plain.withDefaults({ name: note("Rex"), age: log[9] }, { age: 42 })',
  ],
  ['withDefaults < Pet > ( note ( { name : "Rex" } ) )', 'plain.withDefaults(note({ name: "Rex" }), { age: 42 })'],
  ["withDefaults < Negative > ( )", "plain.same(-1)"],
  ["withDefaults < Strict > ( )", 'plain.same("use strict")'],
  ["update ( { n : 1 , m : 1 } , { m : 2 } )", "plain.update({ n: 1, m: 1 }, { m: 2 })"],
  ['update ( timer , { step : note ( 3 ) } ) [ "twice" ]', 'plain.update(timer, { step: note(3) })["twice"]'],
  ["update ( new Timer ( ) , { step : 3 } )", "plain.update(new Timer(), { step: 3 })"],
];

/** Bodies of a function, with `#` for the call. `§` is a statement of `exhaustiveReturn`. */
export const PLACES = [
  "return~# ;",
  "return~#~as unknown ;",
  "return ( # )~! ;",
  "return #;",
  "throw~# ;",
  "# ;",
  "# ; return 0 ;",
  "note ( 0 )\n#\nnote ( 1 )",
  "( #~satisfies unknown ) ;",
  "if ( log . length ) # ; else # ;",
  "do # ; while ( false ) ;",
  "label : # ;",
  "switch ( 0 ) { case 0 : #\ndefault : # ; }",
  "for ( const item of [ # ] ) return~item ;",
  "for ( let value = # ; ; ) return~value ;",
  "for ( const key in # ) note ( key ) ;",
  "return~( ( )~=> # ) ( ) ;",
  "return~( ( value = # )~=> value ) ( ) ;",
  "return~( function ( strictness = 0 ) { # ; return~strictness ; } ) ( ) ;",
  '§ return~( function ( n = 0 ) : boolean { § "use strict" ; return~n > 0 ; } ) ( ) ? "a" : "b" ;',
  "return~[ ... ( function * ( ) { yield~# ; } ) ( ) ] ;",
  "return~( async ( )~=> await # ) ( ) ;",
  "return~# ( ) ;",
  "return~( # ) ?. ( ) ;",
  "return~# `text` ;",
  "return~new ( # ) ( ) ;",
  "return~# . length ;",
  "return~# ?. [ 0 ] ;",
  "return~[ typeof # , - # , ! # , void # ] ;",
  "return~[ delete ( # as never ) , owner . side , typeof owner . self ] ;",
  "return~# ** 2 ;",
  "return~1 - # ;",
  "return~8 /#/ 2 ;",
  "return~# in { a : 1 } ;",
  "return~#instanceof Timer ;",
  "return~# ? # : 0 ;",
  "return~# ?? 0 ;",
  "return~{ key : # , [ # ] : 1 , ... # } ;",
  "return~`${ # }` ;",
  "const { value = # } = { } ; return~value ;",
  "class Field extends mixin ( # ) { } return~new Field ( ) . value ;",
  "class Holder { static all = # ; own = # ; static { # ; } } return~[ Holder . all , new Holder ( ) . own ] ;",
  "return~every < 1 > ( { 1 : ( )~=> # } ) ;",
];

export const PLAIN = `
const { Object: object, Error: Failure, TypeError: WrongType } = globalThis;
const plain = {
  same: (value) => value,
  every: (arms, rest, others = []) => [...object.entries(arms).map(([key, arm]) => arm(key)), ...others.map((other) => rest(other))],
  firstOf(arms) {
    for (const [key, arm] of object.entries(arms)) {
      const result = arm(key);
      if (result !== undefined) return result;
    }
  },
  isVariant: (value, all) => all.includes(value),
  mapping: (table) => ({
    format(variant) {
      for (const [text, value] of object.entries(table)) if (value === variant) return text;
      throw new WrongType();
    },
  }),
  ensureMapping(fn, pairs) {
    if (pairs.filter(([input, expected]) => fn(input) !== expected).length > 0) throw new Failure();
  },
  ensureReached(values, all) {
    if (!all.every((variant) => values.includes(variant))) throw new Failure();
  },
  withDefaults: (given, defaults) => ({ ...given, ...object.fromEntries(object.entries(defaults).filter(([key]) => given[key] === undefined)) }),
  update: (base, patch) => object.assign(object.create(object.getPrototypeOf(base)), base, patch),
};
const every = plain.every;
`;
