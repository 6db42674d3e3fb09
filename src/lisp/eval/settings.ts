// A setting is the default of the Lisp variable with its name.
import type { Setting, Settings } from '../../base/setting';
import type { Context } from '../../interaction/frontend';
import { intern, nil, type Result, Str, Sym, t, type Value } from '../data/values';
import { exposedSettings } from '../settings';
import { defvar } from './define';
import { now } from './state';
import { symbolValue } from './variables';

const VARIABLES = (Object.entries(exposedSettings) as [keyof Settings, Setting<unknown>][]).filter(
  // `keymap` is a likely name for a variable of the user's own.
  ([name, setting]) => typeof setting.default !== 'object' && name !== 'keymap',
);

for (const [name, { schema }] of VARIABLES) {
  const initial = (): Result => {
    const value = now.context.settings[name] as Result;
    return typeof value === 'string' && schema.enum ? intern(value) : value;
  };
  defvar(name, initial, { perBuffer: name === 'case-fold-search' || name === 'case-symbols-as-words' });
}

function toPlain(value: Value): unknown {
  if (value === nil || value === t) return value === t;
  if (value instanceof Str) return value.text;
  return value instanceof Sym ? value.name : value;
}

/** To a setting that is a flag, any value but nil is true. */
function asSetting(value: Value, setting: Setting<unknown>): unknown {
  return [toPlain(value), true].find((candidate) => setting.accepts(candidate)) ?? setting.default;
}

/** The context for a command that Lisp calls: the current buffer, and the settings as the variables have them. */
export function contextNow(): Context {
  const values = VARIABLES.map(([name, setting]) => [name, asSetting(symbolValue(intern(name)), setting)]);
  const settings = { ...now.context.settings, ...Object.fromEntries(values) };
  return { ...now.context, buffer: now.buffer.buffer, settings, prefix: undefined, args: {} };
}
