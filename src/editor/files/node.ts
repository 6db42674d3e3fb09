// Node's modules, in an extension host that has them. An import would keep the web host from loading the bundle.
import { lazy } from '../../base/lazy';

const load = (name: string): unknown => globalThis.process.getBuiltinModule(name);

export const hasNode = typeof globalThis.process?.getBuiltinModule === 'function';

export const node = {
  fs: lazy(() => load('fs') as typeof import('fs')),
  os: lazy(() => load('os') as typeof import('os')),
  path: lazy(() => load('path') as typeof import('path')),
  childProcess: lazy(() => load('child_process') as typeof import('child_process')),
};
