import { isUtf8 } from 'node:buffer'
import { createReadStream } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { ifMissing, messageOf, SettingsError } from '../base/errors.js'
import { size } from '../base/wording.js'

export const LARGEST_CONFIG = 1e6

/** Gives undefined when there is no such file. It reads no further than the limit. */
export async function readTextFile(path: string, name = path): Promise<string | undefined> {
  const bytes = await buffer(createReadStream(path, { end: LARGEST_CONFIG }))
    .catch(ifMissing)
    .catch((error: unknown) => {
      throw new SettingsError(`${name} cannot be read (${messageOf(error)}).`)
    })
  return bytes && decodeText(bytes, name)
}

/** Decodes a file that a person has saved. It goes by marks in the file, and never guesses a code page. */
export function decodeText(bytes: Buffer, name: string): string {
  if (bytes.length > LARGEST_CONFIG) throw new SettingsError(`${name} is larger than ${size(LARGEST_CONFIG)}.`)
  const start = bytes.toString('latin1', 0, 4)
  // Without a byte-order mark, UTF-16 shows in the NUL that goes with an ASCII character.
  const wide = /^(?:\xff\xfe|[^\0]\0)/.test(start)
    ? 'utf-16le'
    : /^(?:\xfe\xff|\0)/.test(start)
      ? 'utf-16be'
      : undefined
  const text = new TextDecoder(wide)
    .decode(bytes)
    .replace(/\r+\n?/g, (ending) => (ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length)))
  if (text.includes('\0')) throw new SettingsError(`${name} is not text in UTF-8 or UTF-16. Save it as UTF-8.`)
  if (!wide && !isUtf8(bytes)) {
    // What is only in a comment cannot be misread.
    const line = text.split('\n').findIndex((each) => each.replace(/^\s*#.*/, '').includes('\ufffd'))
    if (line >= 0) throw new SettingsError(`${name}:${line + 1}: this line is not UTF-8. Save the file as UTF-8.`)
  }
  // Joined files leave marks inside, and old editors end a file with Ctrl-Z.
  // eslint-disable-next-line no-control-regex
  return text.replace(/^\ufeff+/gm, '').replace(/\x1a\s*$/, '')
}
