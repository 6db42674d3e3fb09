// The kinds of setting. Each knows its default, its JSON schema and which values it takes.

export interface Setting<T> {
  default: T;
  /** Markdown. */
  description: string;
  schema: Record<string, unknown>;
  accepts(value: unknown): boolean;
  /** An older name, which counts where this one is not set. */
  alias?: string;
  /** An untrusted workspace cannot set it. */
  restricted?: boolean;
  /** No workspace can set it, and no language. */
  isUsersOwn?: boolean;
}

/**
 * The values in force for one command in one buffer, under their Emacs names. Each file that defines settings adds
 * them here with `declare module`, so that no layer has to import the settings of those after it.
 */
export interface Settings {}

export type ValuesOf<T extends Record<string, Setting<unknown>>> = { readonly [Name in keyof T]: T[Name]['default'] };

export function flag(initial: boolean, description: string): Setting<boolean> {
  return { default: initial, description, schema: { type: 'boolean' }, accepts: (value) => typeof value === 'boolean' };
}

export function integer(initial: number, description: string, minimum = 0): Setting<number> {
  const accepts = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= minimum;
  return { default: initial, description, schema: { type: 'integer', minimum }, accepts };
}

export function seconds(initial: number, description: string): Setting<number> {
  const accepts = (value: unknown): boolean => typeof value === 'number' && value >= 0;
  return { default: initial, description, schema: { type: 'number', minimum: 0 }, accepts };
}

export function text(initial: string, description: string): Setting<string> {
  return { default: initial, description, schema: { type: 'string' }, accepts: (value) => typeof value === 'string' };
}

/** Emacs's `nil` and `t` are `false` and `true` here, and its other symbols are strings. */
export function choice<const T extends string | boolean>(
  values: readonly T[],
  initial: NoInfer<T>,
  description: string,
): Setting<T> {
  const schema = { type: [...new Set(values.map((value) => typeof value))], enum: values };
  return { default: initial, description, schema, accepts: (value) => values.includes(value as T) };
}

/** Also takes Emacs's `nil`, as `false` or `null`. */
export function orNil<T>(setting: Setting<T>): Setting<T | false | null> {
  const schema = { ...setting.schema, type: [setting.schema.type, 'boolean', 'null'].flat() };
  return { ...setting, schema, accepts: (value) => value === false || value === null || setting.accepts(value) };
}

export function stringMap(description: string): Setting<Readonly<Record<string, string>>> {
  return {
    default: {},
    description,
    schema: { type: 'object', additionalProperties: { type: 'string' } },
    accepts: (value) =>
      typeof value === 'object' && value !== null && Object.values(value).every((entry) => typeof entry === 'string'),
  };
}

type StringLists = Readonly<Record<string, readonly string[]>>;

export function stringLists(initial: StringLists, description: string): Setting<StringLists> {
  const isList = (list: unknown): boolean => Array.isArray(list) && list.every((entry) => typeof entry === 'string');
  return {
    default: initial,
    description,
    schema: { type: 'object', additionalProperties: { type: 'array', items: { type: 'string' } } },
    accepts: (value) => typeof value === 'object' && value !== null && Object.values(value).every(isList),
  };
}

export function defaultsOf(settings: Record<string, Setting<unknown>>): Settings {
  const defaults = Object.entries(settings).map(([name, setting]) => [name, setting.default]);
  return Object.fromEntries(defaults) as Settings;
}
