// Edits an XMP packet in place, so that whatever is not removed stays exactly as it was written.
import { escapeHtml } from '../../system/html.ts';

export interface XmpProperty {
  namespace: string;
  /** With its prefix: `TC260:AIGC`. */
  name: string;
  value: string;
}

const TAG = /<(\/?)([\w:.-]+)((?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*)\s*(\/?)>/g;
const ATTRIBUTE = /\s+([\w:.-]+)\s*=\s*(?:"[^"]*"|'[^']*')/g;
const END_OF_PROPERTIES = '</rdf:RDF>';
const EMPTY_PACKET = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">${END_OF_PROPERTIES}</x:xmpmeta>`;

/** Removes properties, written as elements or as attributes. Undefined if one is never closed. */
export function withoutProperties(packet: string, isUnwanted: (name: string) => boolean) {
  const keepAttribute = (attribute: string, name: string) =>
    !name.startsWith('xmlns') && isUnwanted(name) ? '' : attribute;
  let kept = '';
  let copiedTo = 0;
  let depthInUnwanted = 0;
  for (const match of packet.matchAll(TAG)) {
    const [tag, closes, name = '', attributes = '', isEmpty] = match;
    if (depthInUnwanted === 0) kept += packet.slice(copiedTo, match.index);
    copiedTo = match.index + tag.length;
    if (depthInUnwanted === 0 && !isUnwanted(name)) {
      kept += `<${closes}${name}${attributes.replace(ATTRIBUTE, keepAttribute)}${isEmpty}>`;
    } else if (!isEmpty) {
      depthInUnwanted += closes ? -1 : 1;
    }
  }
  return depthInUnwanted === 0 ? kept + packet.slice(copiedTo) : undefined;
}

function description({ namespace, name, value }: XmpProperty): string {
  const binding = `xmlns:${name.split(':')[0]}="${namespace}"`;
  // Quotes stay as they are, for programs that look for a label's JSON in the raw bytes.
  const text = value.replace(/[&<>]/g, escapeHtml);
  return `<rdf:Description rdf:about="" ${binding}><${name}>${text}</${name}></rdf:Description>`;
}

function descriptionsIn(packet: string): string {
  const start = packet.indexOf('<rdf:Description');
  return start < 0 ? '' : packet.slice(start, packet.lastIndexOf(END_OF_PROPERTIES));
}

/** One packet with the properties of them all. An addition never replaces what is there. */
export function mergedXmp(packets: string[], additions: XmpProperty[]): string | undefined {
  const isNew = ({ name }: XmpProperty) => !packets.some((packet) => packet.includes(name));
  const [first, ...others] = packets;
  const more =
    others.map(descriptionsIn).join('') + additions.filter(isNew).map(description).join('');
  if (more === '') return first;
  const packet = first?.includes(END_OF_PROPERTIES) ? first : (first ?? '') + EMPTY_PACKET;
  return packet.replace(END_OF_PROPERTIES, () => more + END_OF_PROPERTIES);
}
