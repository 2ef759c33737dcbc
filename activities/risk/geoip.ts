import { readFileSync } from 'node:fs';
import { Reader, type CountryResponse } from 'mmdb-lib';

/** Opens a country or city database in MaxMind's format. */
export function openGeoip(path: string): (ip: string) => string | undefined {
  let reader: Reader<CountryResponse>;
  try {
    reader = new Reader(readFileSync(path));
  } catch (error) {
    throw new Error(`risk.geoipFile: ${path} cannot be read as a MaxMind database.`, { cause: error });
  }
  return (ip) => {
    const address = ip.replace(/^::ffff:(?=\d+\.)/i, '');
    // A database of IPv4 addresses would answer for an IPv6 one by its first 32 bits.
    if (reader.metadata.ipVersion === 4 && address.includes(':')) return undefined;
    try {
      return /^[A-Z]{2}$/.exec(reader.get(address)?.country?.iso_code ?? '')?.[0];
    } catch {
      return undefined; // A damaged record must not stop a payment.
    }
  };
}
