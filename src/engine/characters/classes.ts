// The named sets of characters: `[:class:]` and `\cC`.
import { lazy } from '../../base/lazy';
import { CharSet } from './char-set';
import classes from './data/classes.json';
import type { Syntax } from './syntax-table';
import { namedSets } from './tables';

const fixedClass = namedSets(classes);
const categories = lazy(() => namedSets(require('./data/categories.json')));

const SYNTAX_CLASSES = new Map<string, (syntax: Syntax) => CharSet>([
  ['word', (syntax) => syntax.setOf('w')],
  ['space', (syntax) => syntax.setOf(' ')],
  [
    'punct',
    (syntax) =>
      fixedClass('punct')!.intersection(CharSet.ASCII).union(syntax.setOf('w').union(CharSet.ASCII).complement()),
  ],
]);

export function isClassName(name: string): boolean {
  return SYNTAX_CLASSES.has(name) || Object.hasOwn(classes, name);
}

/** The members of `[:name:]`. */
export function classSet(name: string, syntax: Syntax): CharSet {
  return SYNTAX_CLASSES.get(name)?.(syntax) ?? fixedClass(name) ?? CharSet.EMPTY;
}

/** The members of `\cC`. A category that Emacs does not define has none. */
export function categorySet(name: string): CharSet {
  return categories()(name) ?? CharSet.EMPTY;
}
