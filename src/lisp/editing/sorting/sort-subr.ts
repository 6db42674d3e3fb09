// `sort-subr`: sorting records that the caller's functions find by moving point.
import type { Span } from '../../../engine/buffer/span';
import { downcase } from '../../../engine/characters/case';
import { work } from '../../data/limits';
import { car, cdr, given } from '../../data/lists';
import { Cons, type Eval, nil, Str, type Value } from '../../data/values';
import { defun } from '../../eval/define';
import { call } from '../../eval/evaluate';
import { any, boolean, maybe, position } from '../../eval/parameters';
import { now } from '../../eval/state';
import { isSet } from '../../eval/variables';
import { here, textBetween } from '../current-buffer';
import { sortByValue } from './sorting-text';

const textKey = (text: string): Value => new Str(isSet('sort-fold-case') ? downcase(text) : text);

defun(
  'sort-subr',
  [boolean, any, any, maybe, maybe, maybe],
  function* (reverse, nextRecord, endRecord, startKey, endKey, predicate): Eval {
    const buffer = here();
    const records: Span[] = [];
    const keys: Value[] = [];
    for (; buffer.point < buffer.pointMax; work(4)) {
      const start = buffer.point;
      let key = startKey === nil ? nil : yield call(startKey);
      const endsWithKey = key === nil && endKey === nil;
      if (key === nil) {
        const keyStart = now.buffer.positionOf(buffer.point);
        yield call(endsWithKey ? endRecord : endKey);
        key = new Cons(keyStart, now.buffer.positionOf(buffer.point));
      }
      if (!endsWithKey) yield call(endRecord === nil ? nextRecord : endRecord);
      records.push({ start, end: buffer.point });
      const isBounds = predicate === nil && key instanceof Cons;
      keys.push(isBounds ? textKey(textBetween(position(car(key)), position(cdr(key)))) : key);
      if (nextRecord !== nil && endRecord !== nil) yield call(nextRecord);
    }
    yield* sortByValue({ start: buffer.pointMin, end: buffer.pointMax }, records, keys, reverse, given(predicate));
    if (records.length > 0) buffer.point = buffer.pointMin;
  },
);
