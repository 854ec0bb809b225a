import { BlockList, isIP } from 'node:net';

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet('127.0.0.0', 8);
LOOPBACK.addAddress('::1', 'ipv6');

function isIn(list: BlockList | undefined, address: string): boolean {
  const version = isIP(address);
  return version !== 0 && (list?.check(address, version === 6 ? 'ipv6' : 'ipv4') ?? false);
}

/** Drops brackets, the port that some proxies add, and the IPv6 wrapping of an IPv4 address. */
function bare(address: string): string {
  return address
    .trim()
    .replace(/^\[(.*)\](:\d+)?$/, '$1')
    .replace(/^(?:::ffff:)?(\d+\.[\d.]+)(:\d+)?$/i, '$1');
}

export function isLoopback(host: string): boolean {
  return host.toLowerCase() === 'localhost' || isIn(LOOPBACK, bare(host));
}

/**
 * Each proxy appends its own peer to X-Forwarded-For. Reading from the right, the first address
 * that isn't a trusted proxy is the client; whatever stands before it, the client wrote.
 */
export function findClientAddress(
  peer: string,
  forwardedFor: string | undefined,
  trustedProxies: BlockList | undefined,
): string {
  let address = bare(peer);
  for (const hop of forwardedFor?.split(',').map(bare).reverse() ?? []) {
    if (!isIn(trustedProxies, address) || !isIP(hop)) break;
    address = hop;
  }
  return address;
}
