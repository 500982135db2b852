// A note's address may come from anywhere, so it must not turn us on the creator's own network.
import ipaddr from 'ipaddr.js';
import { sourceErrors } from '../../../system/errors/source.ts';

/** `local` is opened only with --allow-local, and `forbidden` never. */
type Reach = 'public' | 'local' | 'forbidden';

const LOCAL_RANGES = ['loopback', 'private', 'uniqueLocal', 'carrierGradeNat'];
/** Proxies in fake-ip mode give every host an address from this range. */
const FAKE_IP = ipaddr.parseCIDR('198.18.0.0/15');
/** Clouds keep credentials here, outside the link-local ranges: Alibaba, Azure and AWS. */
const CLOUD_METADATA = ['100.100.100.200', '168.63.129.16', 'fd00:ec2::254'];
/** IPv6 ranges that carry an IPv4 address, and the byte where it starts. */
const IPV4_INSIDE: Record<string, number> = { ipv4Mapped: 12, rfc6145: 12, rfc6052: 12, '6to4': 2 };

export function reachOf(address: string): Reach {
  if (!ipaddr.isValid(address)) return 'forbidden';
  const ip = ipaddr.parse(address);
  const range = ip.range();
  const ipv4At = IPV4_INSIDE[range];
  if (ipv4At !== undefined)
    return reachOf(
      ip
        .toByteArray()
        .slice(ipv4At, ipv4At + 4)
        .join('.'),
    );
  if (CLOUD_METADATA.includes(ip.toString())) return 'forbidden';
  if (LOCAL_RANGES.includes(range) || (ip.kind() === 'ipv4' && ip.match(FAKE_IP))) return 'local';
  // All of the public IPv6 internet lies in 2000::/3.
  const isAssigned = ip.kind() === 'ipv4' || ip.match(ipaddr.parseCIDR('2000::/3'));
  return range === 'unicast' && isAssigned ? 'public' : 'forbidden';
}

/** Every address of the host must be allowed, since the connection may take any of them. */
export function assertAllowed(host: string, addresses: string[], allowLocal: boolean): void {
  const firstWith = (reach: Reach) => addresses.find((address) => reachOf(address) === reach);
  const [forbidden, local] = [firstWith('forbidden'), firstWith('local')];
  if (forbidden !== undefined) throw sourceErrors.ADDRESS_FORBIDDEN(host, forbidden);
  if (local !== undefined && !allowLocal) throw sourceErrors.ADDRESS_LOCAL(host, local);
}

export function webAddress(text: string, base?: URL): URL {
  const url = URL.canParse(text, base?.href) ? new URL(text, base) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  throw sourceErrors.ADDRESS_INVALID(text.replace(/\/\/[^/]*@/, '//…@').slice(0, 100));
}
