// The Configuration port in memory. test/contracts/configuration.ts holds it to the real editor.
import { Emitter } from '../../src/base/events';
import type { Settings } from '../../src/base/setting';
import type { Configuration } from '../../src/interaction/ports/configuration';

export function memoryConfiguration(settings: Settings): Configuration {
  const changed = new Emitter<void>();
  return {
    onDidChange: changed.listen,
    *setEntry(setting, name, value) {
      Object.assign(settings, { [setting]: { ...(settings[setting] as object), [name]: value } });
      changed.fire();
    },
  };
}
