// `xref-find-references`: what the language's extension knows of the symbol at point.
import { userError } from '../../base/errors';
import type { Task } from '../../base/task';
import { counted } from '../../base/wording';
import type { Buffer } from '../../engine/buffer/buffer';
import { type Marker, positionOf } from '../../engine/buffer/marker';
import type { Span } from '../../engine/buffer/span';
import { symbolAt } from '../../engine/buffer/things';
import type { Context } from '../../interaction/frontend';
import type { Location } from '../../interaction/ports/languages';
import { awaitAnswer } from '../../interaction/progress';
import type { RowMatch } from '../../lists/find-rows';
import { listSource } from '../../lists/list-search';
import { liveOrigins, originOf } from '../../lists/origin';
import type { Origin, StoredOrigin } from '../../lists/rows/section';
import { inFileOrder, listLocations, spanFinder } from './list-locations';

interface Asked {
  origin: Origin | StoredOrigin;
  at: Marker | number;
}

const NAME_PART = /[\p{L}\p{N}_$]/u;

const ofSymbol = listSource('references', listReferences);

export function findReferences(context: Context): Task {
  const { buffer, ports } = context;
  if (!symbolAt(buffer)) throw userError('No symbol at point');
  return listReferences(context, { origin: originOf(ports.documents, buffer), at: buffer.marker() }, '*xref*');
}

function* listReferences(context: Context, asked: Asked, listName: string): Task {
  const { frontend, ports } = context;
  const document = yield* liveOrigins(ports, [asked.origin])[0].open();
  const { buffer } = document;
  const at = (): number => Math.min(positionOf(asked.at), buffer.size);
  const answer = yield* awaitAnswer(frontend, 'the references', ports.languages.references(document, at()));
  const locations = inFileOrder(answer ?? []).filter(
    (one, index, all) => JSON.stringify(one) !== JSON.stringify(all[index - 1]),
  );
  const name = nameAt(buffer, at(), locations);
  if (locations.length === 0) {
    throw userError(
      `No references to "${name}": no extension for ${buffer.language} knows any, or it is still starting`,
    );
  }
  const count = yield* listLocations(
    context,
    {
      locations,
      header: `for references to "${name}"`,
      subject: name,
      queries: [{ text: name, mode: 'literal', caseFold: false, laxWhitespace: false }],
      search: ofSymbol(asked),
      matchFor: (_, span, text) => nameIn(text, span, name),
    },
    listName,
  );
  frontend.message(`${counted(count, 'reference')} to "${name}"`);
}

/** As the language has it, whose symbols may differ from ours. */
function nameAt(buffer: Buffer, offset: number, locations: readonly Location[]): string {
  const spans = locations.filter(({ uri }) => uri === buffer.uri).map(spanFinder(buffer));
  const own = spans.find((span) => span && span.start <= offset && offset <= span.end);
  const text = own ? buffer.substring(own.start, own.end) : '';
  const symbol = symbolAt(buffer, offset);
  return /^[^\s.(]+$/.test(text) || !symbol ? text : buffer.substring(symbol.start, symbol.end);
}

/** A reference under another name, or one that is out of date, is listed as changed, so that `r` passes it over. */
function nameIn(buffer: Buffer, span: Span, name: string): RowMatch {
  const text = buffer.substring(span.start, span.end);
  const isPart = (offset: number): boolean =>
    offset >= 0 && NAME_PART.test(buffer.substring(offset, Math.min(offset + 1, buffer.size)));
  for (let at = text.indexOf(name); name && at >= 0; at = text.indexOf(name, at + 1)) {
    const [start, end] = [span.start + at, span.start + at + name.length];
    if (!isPart(start - 1) && !isPart(end)) return { start, end };
  }
  return { ...span, was: name };
}
