import assert from 'node:assert/strict';
import fc from 'fast-check';
import { playKeys, type Step } from '../support/play-keys';
import { run, typed } from './play';

describe('the toggle for comments and strings', () => {
  const play = (keys: Step[], settings = {}) => playKeys({ text: 'a("a"); // a\na', language: 'c', keys, settings });

  it('skips them, and then keeps to them', () => {
    const inCode = play(['M-% M-s ; a RET b RET !']);
    assert.equal(inCode.text, 'b("a"); // a\nb');
    assert.equal(inCode.echo, 'Replaced 2 occurrences (skipped 2 filtered out)');
    assert.equal(play(['M-% a RET M-s ; M-s ; b RET !']).text, 'a("b"); // b\na');
  });

  it('moves on from a match that no longer counts', () => {
    assert.equal(play([...typed('M-%', 'a', 'b'), 'n M-s ; y']).text, 'a("a"); // a\nb');
  });

  it('starts from the setting, or from the search', () => {
    assert.equal(play(['M-% a RET b RET !'], { 'search-syntax-filter': 'code' }).text, 'b("a"); // a\nb');
    assert.equal(play(['C-s M-s ; a M-% b RET !']).text, 'b("a"); // a\nb');
  });

  it('is a command too', () => {
    const toggle = { run: 'query-replace-toggle-syntax-filter' };
    assert.equal(play(['M-%', toggle, 'a RET b RET', toggle, '!']).text, 'a("b"); // b\na');
  });
});

describe("the toggle for identifiers' styles", () => {
  const replace = (text: string, from: string, to: string, more = {}) =>
    run(text, 'replace-string', { from, to, identifierStyle: true, ...more }).text;

  for (const [before, after] of [
    ['userName user_name USER_NAME', 'accountId account_id ACCOUNT_ID'],
    ['UserName user-name User_Name username', 'AccountId account-id Account_Id accountid'],
    ['username-bd username_x usernameOf', 'accountid-bd accountid_x accountidOf'],
    ['user name, User name, User Name', 'account id, Account id, Account Id'],
    ['getUserName _user__name_ MAX_USER_NAME_2', 'getAccountId _account__id_ MAX_ACCOUNT_ID_2'],
    ['user.name user\nname', 'user.name user\nname'],
  ]) {
    it(`turns ${JSON.stringify(before)} into ${JSON.stringify(after)}`, () => {
      assert.equal(replace(before, 'user name', 'account id'), after);
    });
  }

  it('takes both names in any style', () => {
    assert.equal(replace('user_name userName', 'userName', 'ACCOUNT_ID'), 'account_id accountId');
    assert.equal(replace('HTTPServer http_server', 'HTTPServer', 'webHost2'), 'WebHost2 web_host2');
    assert.equal(replace('größeÄnderung', 'größe änderung', 'état écran'), 'étatÉcran');
  });

  it('takes the style of one word from the name around it', () => {
    assert.equal(
      replace('user getUser user_id USER USER_ID user-id User', 'user', 'bank account'),
      'bankAccount getBankAccount bank_account_id BANK_ACCOUNT BANK_ACCOUNT_ID bank-account-id BankAccount',
    );
  });

  it('takes a hyphen for a minus where the language does', () => {
    const args = { from: 'user', to: 'bank account', identifierStyle: true };
    assert.equal(run('user-1', 'replace-string', args, { language: 'c' }).text, 'bankAccount-1');
  });

  it('loses no letter of the replacement', () => {
    const letters = fc.string({ unit: fc.constantFrom(...'aBCǅ漢1\u0301ʰ _-.𐐀'), maxLength: 8 });
    const bare = (text: string) => text.replace(/[-_ ]/g, '').toLowerCase();
    fc.assert(
      fc.property(letters, (to) => assert.equal(bare(replace('x_y', 'x y', to)), bare(to))),
      { seed: 1, numRuns: 500 },
    );
  });

  it('keeps to whole names with a prefix argument', () => {
    assert.equal(replace('userName getUserName', 'user name', 'id', { delimited: true }), 'id getUserName');
  });

  it('works with a regexp and its groups', () => {
    const args = { from: 'get \\(user\\|file\\)', to: '\\1 of', identifierStyle: true };
    assert.equal(run('getUser GET_FILE', 'replace-regexp', args).text, 'userOf FILE_OF');
  });

  it('can be switched at a match', () => {
    const keys = [...typed('M-%', 'user name', 'account id'), 'M-s y !'];
    assert.equal(playKeys({ text: 'user name userName', keys }).text, 'account id accountId');
  });
});
