// Markers.
import type { Marker } from '../../engine/buffer/marker';
import { remember } from '../data/journal';
import { allocate, work } from '../data/limits';
import type { LispBuffer } from '../data/lisp-buffer';
import { error } from '../data/signals';
import { MarkerBase, nil, type Value } from '../data/values';
import { defun } from '../eval/define';
import { any, checked, flag, maybe, optional, position } from '../eval/parameters';
import { now } from '../eval/state';
import { bufferObject, here } from './current-buffer';

export class LispMarker extends MarkerBase {
  place: { owner: LispBuffer; marker: Marker; edits: number } | undefined;

  constructor(public advances = false) {
    super();
    allocate(160);
  }

  /** A marker at an offset. */
  static at(offset: number, owner = now.buffer): LispMarker {
    return new LispMarker().moveTo(offset, owner);
  }

  get type(): string {
    return 'marker';
  }

  get owner(): LispBuffer | undefined {
    return this.place?.owner.live ? this.place.owner : undefined;
  }

  get offset(): number {
    const { place, owner } = this;
    if (!place || !owner) throw error('Marker does not point anywhere');
    work((owner.edits - place.edits) >> 4);
    place.edits = owner.edits;
    return place.marker.position;
  }

  get number(): number {
    const { offset, owner } = this;
    return owner!.positionOf(offset);
  }

  override describe(): string {
    const moves = this.advances ? '(moves after insertion) ' : '';
    return `marker ${moves}${this.owner ? `at ${this.number} in ${this.owner.buffer.name}` : 'in no buffer'}`;
  }

  moveTo(offset: number | undefined, owner = now.buffer): this {
    const { buffer, edits } = owner;
    remember<LispMarker>(this, 'place');
    this.place =
      offset === undefined
        ? undefined
        : { owner, edits, marker: buffer.marker(Math.max(0, Math.min(offset, buffer.size)), this.advances) };
    return this;
  }

  /** `where` is a position, a marker or nil. */
  set(where: Value, owner = now.buffer): this {
    const isNowhere = where === nil || (where instanceof LispMarker && !where.owner);
    return this.moveTo(isNowhere ? undefined : owner.offsetOf(position(where)), owner);
  }
}

const marker = checked('markerp', (value) => value instanceof LispMarker);

defun('make-marker', [], () => new LispMarker());
defun('point-marker', [], () => LispMarker.at(here().point));
defun('point-min-marker', [], () => LispMarker.at(here().pointMin));
defun('point-max-marker', [], () => LispMarker.at(here().pointMax));
defun('copy-marker', [maybe, flag], (where, advances) =>
  new LispMarker(advances).set(where, where instanceof LispMarker ? where.owner : undefined),
);
defun('set-marker move-marker', [marker, any, optional(bufferObject)], (target, where, owner) =>
  target.set(where, owner),
);
defun('marker-position', [marker], (target) => target.owner && target.number);
defun('marker-buffer', [marker], ({ owner }) => owner);
defun('marker-insertion-type', [marker], ({ advances }) => advances);
defun('set-marker-insertion-type', [marker, any], (target, type) => {
  remember(target, 'advances');
  target.advances = type !== nil;
  target.moveTo(target.owner && target.offset, target.owner);
  return type;
});
