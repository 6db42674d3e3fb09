import { itPlaysKeyCases } from '../support/key-cases';

describe('the POSIX searches, as recorded', () => itPlaysKeyCases('posix-keys.jsonl'));
