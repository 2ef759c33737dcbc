// Encrypts what passes through Temporal. The format is stored in histories, and docs/security.md gives it.
import { createCipheriv, createDecipheriv, createHmac, randomBytes } from 'node:crypto';
import type { Payload, PayloadCodec } from '@temporalio/common';
import proto from '@temporalio/proto';

const { Payload: Message } = proto.temporal.api.common.v1;
const [CIPHER, ENCODING, KEY_ID] = ['aes-256-gcm', 'binary/encrypted', 'encryption-key-id'] as const;
const [NONCE_BYTES, TAG_BYTES] = [12, 16];
/** In the first place, it has a process read the keys and still write in clear. */
const CLEAR = 'clear';

/** A payload whose key this process lacks, or that was altered. */
class Undecryptable extends Error {
  override readonly name = 'Undecryptable';
}

function textOf(payload: Payload, name: string): string {
  return Buffer.from(payload.metadata?.[name] ?? []).toString();
}

export class PayloadCipher implements PayloadCodec {
  private readonly keys = new Map<string, Buffer>();
  /** The key that encrypts, if any does. */
  readonly writer: { id: string; key: Buffer } | undefined;

  /** Takes the value of HOLDBOOK_PAYLOAD_KEYS. No message repeats any of it. */
  constructor(setting = '') {
    const entries = setting.trim() === '' ? [] : setting.split(',').map((entry) => entry.trim());
    for (const [index, entry] of entries.entries()) {
      if (index === 0 && entry === CLEAR) continue;
      const fault = (what: string): Error => new Error(`HOLDBOOK_PAYLOAD_KEYS: entry ${index + 1} ${what}.`);
      // A longer id would leave a step's summary too little of Temporal's 400 bytes.
      const [, id, base64] = /^([\w.-]{1,40}):([\w+/-]{43})=?$/.exec(entry) ?? [];
      if (id === undefined || base64 === undefined)
        throw fault('must be an id of up to 40 letters and digits, a colon, and what "openssl rand -base64 32" prints');
      if (this.keys.has(id)) throw fault('has the id of an earlier one');
      const key = Buffer.from(base64, 'base64');
      this.keys.set(id, key);
      if (index === 0) this.writer = { id, key };
    }
  }

  get ids(): string[] {
    return [...this.keys.keys()];
  }

  /** A secret for another purpose, from the first key. */
  secretFor(purpose: string): Buffer | undefined {
    const [key] = this.keys.values();
    return key && createHmac('sha256', key).update(purpose).digest();
  }

  encrypt(payload: Payload): Payload {
    // An absent argument hides nothing, and a workflow must know it for one whatever keys its worker has.
    if (!this.writer || (textOf(payload, 'encoding') === 'binary/null' && !payload.data?.length)) return payload;
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, this.writer.key, nonce);
    return {
      metadata: { encoding: Buffer.from(ENCODING), [KEY_ID]: Buffer.from(this.writer.id) },
      data: Buffer.concat([
        nonce,
        cipher.update(Message.encode(payload).finish()),
        cipher.final(),
        cipher.getAuthTag(),
      ]),
    };
  }

  /** A clear payload comes back as it is, and one that cannot be decrypted as undefined. */
  decrypt(payload: Payload): Payload | undefined {
    if (textOf(payload, 'encoding') !== ENCODING) return payload;
    const [key, data] = [this.keys.get(textOf(payload, KEY_ID)), payload.data];
    if (!key || !data || data.length < NONCE_BYTES + TAG_BYTES) return undefined;
    try {
      const decipher = createDecipheriv(CIPHER, key, data.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
      decipher.setAuthTag(data.subarray(-TAG_BYTES));
      return Message.decode(Buffer.concat([decipher.update(data.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]));
    } catch {
      return undefined;
    }
  }

  encode(payloads: Payload[]): Promise<Payload[]> {
    return Promise.resolve(payloads.map((payload) => this.encrypt(payload)));
  }

  decode(payloads: Payload[]): Promise<Payload[]> {
    const decrypted = payloads.map((payload) => this.decrypt(payload));
    if (decrypted.every((payload) => payload !== undefined)) return Promise.resolve(decrypted);
    const id = textOf(payloads[decrypted.indexOf(undefined)] ?? {}, KEY_ID).replace(/[^\w.-]|(?<=.{40})./g, '');
    const cause = this.keys.has(id) ? 'has another key under that id' : 'lacks it';
    return Promise.reject(
      new Undecryptable(
        `A payload is encrypted with the key "${id}", and HOLDBOOK_PAYLOAD_KEYS ${cause}. ` +
          'If that was an answer, its request may have gone through: repeat it unchanged once the key is set.',
      ),
    );
  }
}
