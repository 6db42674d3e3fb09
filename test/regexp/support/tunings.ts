// The engine with its optimisations switched off, one at a time and all together.
import { syntaxTableFor } from '../../../src/engine/characters/languages';
import { CompiledRegexp } from '../../../src/engine/regexp/regexp';
import { FASTEST, type Tuning } from '../../../src/engine/regexp/tuning';
import type { RegexpOptions } from '../../../src/engine/regexp/types';

/** Backtracks from every start. */
export const PLAIN: Tuning = {
  ...FASTEST,
  simplifies: false,
  shortcuts: false,
  scanners: [],
  generateAfter: Infinity,
  matcher: 'backtracker',
};

// A scanner is chosen only after some text has gone by, so these choose at once.
const only = (...scanners: Tuning['scanners']): Tuning => ({ ...FASTEST, scanners, sampleAfter: -1 });

export const TUNINGS: Record<string, Tuning> = {
  'everything on': FASTEST,
  'everything off': PLAIN,
  'no simplifying': { ...FASTEST, simplifies: false },
  'no shortcuts': { ...FASTEST, shortcuts: false },
  'no scanning': { ...FASTEST, scanners: [] },
  'the column scanner': only('column'),
  'the indexOf scanner': only('indexOf'),
  'the bigram scanner': only('bigrams'),
  'the native scanner': only('native'),
  'a generated matcher at every start': { ...FASTEST, scanners: [], generateAfter: 0 },
  'a generated matcher after a scanner': { ...only(...FASTEST.scanners), generateAfter: 0 },
  'automata alone': { ...FASTEST, matcher: 'automata' },
  'automata with a tiny table': {
    ...FASTEST,
    matcher: 'automata',
    simplifies: false,
    dfaCapacity: 100,
    stepsPerSlice: 4,
  },
  'a backtracker that pauses often': { ...only(...FASTEST.scanners), matcher: 'backtracker', stepsPerSlice: 5 },
  'a change of matcher midway': { ...FASTEST, sampleAfter: 3, stepsPerSlice: 12 },
};

export function compileWith(tuning: Tuning, source: string, options: RegexpOptions = {}) {
  return new CompiledRegexp(source, syntaxTableFor(options.language).syntax, options, tuning);
}
