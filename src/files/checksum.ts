import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { spend, type Task } from '../base/task';
import { encode } from './encodings/encodings';

const CHUNK = 2 ** 16;

/** That of a text is that of its UTF-8. The journal stores these, so they must not change. */
export function* checksum(contents: string | Uint8Array): Task<string> {
  const bytes = typeof contents === 'string' ? encode(contents, 'utf8') : contents;
  const hash = sha256.create();
  for (let at = 0; at < bytes.length; at += CHUNK) {
    hash.update(bytes.subarray(at, at + CHUNK));
    if (spend(Math.min(CHUNK, bytes.length - at))) yield;
  }
  return bytesToHex(hash.digest()).slice(0, 32);
}
