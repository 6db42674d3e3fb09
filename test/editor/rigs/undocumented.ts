// Each use that we make of VS Code beyond its documented API, tried by itself. This runs in the extension host.
import * as vscode from 'vscode';
import * as undocumented from '../../../src/editor/undocumented';
import { type Tools, undocumentedChecks } from '../../contracts/undocumented';
import { callHarness, runnerOf } from '../harness/in-host';

export const checks = runnerOf<Tools>(undocumentedChecks, function* () {
  yield* callHarness('open', 'text');
  return { ...undocumented, vscode, callHarness, dispose: () => undefined };
});
