import assert from 'node:assert/strict';
import fs from 'node:fs';
import { inProject } from '../../scripts/lib/project';
import * as core from '../../src/core';

describe("the API's page", () => {
  it('has examples that give what their comments say', () => {
    const examples = [...fs.readFileSync(inProject('docs/api.md'), 'utf8').matchAll(/^(\w+\(.*); \/\/ (.*)$/gm)];
    const valueOf = (code: string) => new Function(...Object.keys(core), `return ${code}`)(...Object.values(core));
    assert.notEqual(examples.length, 0);
    for (const [, code, result] of examples) assert.deepEqual(valueOf(code), valueOf(result), code);
  });
});
