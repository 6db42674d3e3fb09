import type { Ports } from '.';

/** State that a feature keeps from one command to the next. It is made at first use. */
export function perEditor<T>(make: (ports: Ports) => T): (ports: Ports) => T {
  const made = new WeakMap<Ports, T>();
  return (ports) => {
    if (!made.has(ports)) made.set(ports, make(ports));
    return made.get(ports)!;
  };
}
