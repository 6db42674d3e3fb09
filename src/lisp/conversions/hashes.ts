// MD5 and the SHA family.
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { LispBuffer } from '../data/lisp-buffer';
import { fromBytes, toBytes } from '../data/raw-bytes';
import { error } from '../data/signals';
import { type Eval, Str, type Value } from '../data/values';
import { textBetween } from '../editing/current-buffer';
import { defun } from '../eval/define';
import { any, flag, maybe, optional, position, string, symbol } from '../eval/parameters';
import { part } from '../library/sequences';
import { inPieces } from '../text/pieces';
import { codingSystem, UTF8 } from './coding';

const ALGORITHMS = new Map(Object.entries({ md5, sha1, sha224, sha256, sha384, sha512 }));

/** In a buffer the limits count characters, and in a string they count bytes. */
function* bytesOf(source: Value, from?: number, to?: number, coding = UTF8): Eval<string> {
  if (!(source instanceof LispBuffer)) return string(part(new Str(yield* coding.encode(string(source))), from, to));
  const { pointMin, pointMax } = source.buffer;
  return yield* coding.encode(
    textBetween(from ?? source.positionOf(pointMin), to ?? source.positionOf(pointMax), source),
  );
}

function* digest(name: string, bytes: string, isBinary = false): Eval<string> {
  const hash = ALGORITHMS.get(name)?.create();
  if (!hash) throw error(`Invalid algorithm arg: ${name}`);
  yield* inPieces(bytes, (piece) => hash.update(toBytes(piece)));
  return isBinary ? fromBytes(hash.digest()) : bytesToHex(hash.digest());
}

const limit = optional(position);

defun('secure-hash', [symbol, any, limit, limit, flag], function* ({ name }, source, from, to, isBinary) {
  return yield* digest(name, yield* bytesOf(source, from, to), isBinary);
});
defun('sha1', [any, limit, limit, flag], function* (source, from, to, isBinary) {
  return yield* digest('sha1', yield* bytesOf(source, from, to), isBinary);
});
defun('md5', [any, limit, limit, optional(codingSystem), maybe], function* (source, from, to, coding) {
  return yield* digest('md5', yield* bytesOf(source, from, to, coding));
});
