import { eq, eql, equal, type Equality } from './equality';
import { isPreview, remember } from './journal';
import { allocate, scanned, work } from './limits';
import { error } from './signals';
import { Cons, Float, intern, isInteger, LispObject, MarkerBase, nameOf, Str, Sym, type Value, Vector } from './values';

const TESTS = new Map<string | undefined, Equality>(Object.entries({ eq, eql, equal }));
/** How many parts of a list or vector go into its hash. */
const PARTS_HASHED = 16;

interface Entry {
  readonly key: Value;
  readonly value: Value;
}

export class HashTable extends LispObject {
  /** Entries by hash. A bucket is replaced, never changed, so that a copy of the map is a copy of the table. */
  buckets = new Map<unknown, readonly Entry[]>();
  count = 0;
  private readonly same: Equality;

  constructor(readonly test: Value = intern('eql')) {
    super();
    const same = TESTS.get(nameOf(test));
    if (!same) throw error('Invalid hash table test', test);
    this.same = same;
    allocate(256);
  }

  get type(): string {
    return 'hash-table';
  }

  get(key: Value): Value | undefined {
    return this.buckets.get(this.hash(key))?.find((entry) => this.same(entry.key, key))?.value;
  }

  /** Sets an entry, or removes it for undefined. */
  set(key: Value, value: Value | undefined): void {
    if (isPreview()) this.adopt(this);
    const hash = this.hash(key);
    const old = this.buckets.get(hash) ?? [];
    const found = old.findIndex((entry) => this.same(entry.key, key));
    const entry = value === undefined ? [] : [{ key: old[found]?.key ?? key, value }];
    const bucket = found < 0 ? old.concat(entry) : old.toSpliced(found, 1, ...entry);
    if (bucket.length > old.length) allocate(192);
    this.count += bucket.length - old.length;
    if (bucket.length > 0) this.buckets.set(hash, bucket);
    else this.buckets.delete(hash);
  }

  /** Takes a copy of another table's entries in place of its own. */
  adopt(other: HashTable): this {
    work(other.count);
    allocate(48 * other.count);
    remember<HashTable>(this, 'buckets');
    remember<HashTable>(this, 'count');
    this.buckets = new Map(other.buckets);
    this.count = other.count;
    return this;
  }

  entries(): Entry[] {
    work(this.count);
    return [...this.buckets.values()].flat();
  }

  private hash(key: Value): unknown {
    work(2);
    if (key instanceof Float) return this.same === eq ? key : `${key.value}.`;
    return this.same === equal && !(key instanceof Sym) && !isInteger(key) ? structuralHash(key) : key;
  }
}

function structuralHash(key: Value): string {
  const parts = [key];
  let hash = '';
  for (let i = 0; i < parts.length && i < 2 * PARTS_HASHED; i++) {
    const part = parts[i];
    if (part instanceof Cons) parts.push(part.car, part.cdr);
    else if (part instanceof Vector) parts.push(...part.items.slice(0, PARTS_HASHED));
    else hash += (i > 0 ? ' ' : '') + atomHash(part);
  }
  scanned(hash.length);
  return hash;
}

function atomHash(atom: Value): string {
  if (atom instanceof Str) return atom.text;
  if (atom instanceof Sym) return atom.name;
  if (atom instanceof MarkerBase) return atom.describe();
  return atom instanceof Float ? `${atom.value}` : isInteger(atom) ? `${atom}` : '';
}
