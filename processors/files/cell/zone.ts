// Time zones as reports name them.
import { squash } from './index.js';

/** An offset such as "+01:00", or an IANA name. */
export type Zone = string;

/** These have one meaning in practice. */
const USUAL = {
  '+00:00': 'Z UTC GMT WET',
  '+01:00': 'CET MEZ BST WEST WAT',
  '+02:00': 'CEST MESZ EET SAST CAT',
  '+03:00': 'EEST MSK TRT EAT IDT',
  '+05:00': 'PKT',
  '+07:00': 'ICT WIB',
  '+08:00': 'SGT HKT AWST MYT PHT',
  '+09:00': 'JST KST',
  '+09:30': 'ACST',
  '+10:00': 'AEST',
  '+10:30': 'ACDT',
  '+11:00': 'AEDT',
  '+12:00': 'NZST',
  '+13:00': 'NZDT',
  '-02:30': 'NDT',
  '-03:00': 'BRT ART ADT',
  '-03:30': 'NST',
  '-04:00': 'EDT',
  '-05:00': 'EST CDT COT PET',
  '-06:00': 'CST MDT',
  '-07:00': 'MST PDT',
  '-08:00': 'PST AKDT',
  '-09:00': 'AKST',
  '-10:00': 'HST',
};
const OFFSETS = new Map(
  Object.entries(USUAL).flatMap(([offset, names]) => names.split(' ').map((name) => [name, offset] as const)),
);

/** What an abbreviation can also mean. The option `timeZone` chooses such a meaning. */
const ALSO = new Map(
  Object.entries({
    IST: '+01:00 +02:00 +05:30',
    AST: '-04:00 +03:00',
    GST: '+04:00 -02:00',
    CST: '+08:00 -05:00',
    CDT: '-04:00',
    BST: '+06:00',
    PST: '+08:00',
    EST: '+10:00 +11:00',
  }),
);

/** Names that are no city of the IANA list. Square uses those of Ruby on Rails. */
const REGIONS = {
  'America/Los_Angeles': 'Pacific',
  'America/Denver': 'Mountain',
  'America/Chicago': 'Central',
  'America/New_York': 'Eastern',
  'America/Halifax': 'Atlantic',
  'America/Phoenix': 'Arizona',
  'America/Juneau': 'Alaska',
  'America/Regina': 'Saskatchewan',
  'America/St_Johns': 'Newfoundland',
  'America/Indianapolis': 'Indiana (East)',
  'Pacific/Honolulu': 'Hawaii',
  'Pacific/Auckland': 'Wellington',
  'Europe/London': 'Edinburgh',
  'Europe/Zurich': 'Bern',
  'Europe/Berlin': 'Central European',
  'Asia/Tokyo': 'Osaka,Sapporo',
  'Australia/Sydney': 'Canberra',
};
let places: Map<string, Zone> | undefined;

function placeNamed(name: string): Zone | undefined {
  places ??= new Map([
    ...Intl.supportedValuesOf('timeZone').map((zone) => [squash(zone.split('/').at(-1) ?? ''), zone] as const),
    ...Object.entries(REGIONS).flatMap(([zone, names]) =>
      names.split(',').map((each) => [squash(each), zone] as const),
    ),
  ]);
  const bare = name
    .replace(/\s+/g, ' ')
    .replace(/^\((?:GMT|UTC)[^)]*\)/i, '')
    .replace(/( Standard| Daylight| Summer)? Time( \(.*\))?$/i, '');
  return places.get(squash(bare));
}

const formats = new Map<Zone, Intl.DateTimeFormat>();

function offsetAt(timeZone: Zone, time: number): string {
  if (!formats.has(timeZone))
    formats.set(timeZone, new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }));
  return /[+-]\d\d:\d\d/.exec(formats.get(timeZone)?.format(time) ?? '')?.[0] ?? '+00:00';
}

/** The offset of a local time, such as 2026-03-14T09:05:07. */
export function offsetOf(zone: Zone, local: string): string {
  if (zone === 'UTC') return '+00:00';
  if (/^[+-]/.test(zone)) return zone;
  return offsetAt(zone, Date.parse(local + offsetAt(zone, Date.parse(`${local}Z`))));
}

/** Undefined for a name that is unknown, or that has several meanings. */
function zoneNamed(name: string): Zone | undefined {
  const [, sign, hours = '', minutes = '00'] = /^(?:GMT|UTC)? ?([+-])(0?\d|1[0-4]):?([0-5]\d)?$/i.exec(name) ?? [];
  if (sign) return `${sign}${hours.padStart(2, '0')}:${minutes}`;
  if (!name.includes('/')) return OFFSETS.get(name.toUpperCase()) ?? placeNamed(name);
  try {
    // In one letter case, so that a file cannot fill `formats` with spellings.
    offsetAt(name.toLowerCase(), 0);
    return name.toLowerCase();
  } catch {
    return undefined;
  }
}

/** A zone that the file states beats the option, which only settles what the name leaves open. */
export function statedOffset(name: string, local: string, option: Zone | undefined): string | undefined {
  const [zone, others] = [zoneNamed(name), ALSO.get(name.toUpperCase())];
  if (option !== undefined && (others ?? zone === undefined)) {
    const chosen = offsetOf(option, local);
    if (others === undefined || others.includes(chosen)) return chosen;
  }
  return zone && offsetOf(zone, local);
}

/** The zone in a heading such as "created_utc" or "Date (CET)". */
export function zoneInHeading(heading: string): string | undefined {
  const name = /\(([^()]{1,40})\)\s*$/.exec(heading)?.[1] ?? /[\s_](utc|gmt)\s*$/i.exec(heading)?.[1];
  return name !== undefined && zoneNamed(name) !== undefined ? name : undefined;
}
