import { createHash } from 'node:crypto'

/** What a destination cannot hold, beyond what is unsafe everywhere. */
export interface Naming {
  /** Has the `g` flag. What it matches in a name is escaped. */
  forbidden?: RegExp
  /** Whether names that differ in case alone are one file. */
  foldsCase?: boolean
  /** The rules under which the first release, or tinuous, may have written there. */
  formerly?: Naming
}

export const WINDOWS_FORBIDDEN =
  /[":<>|*?]|[. ]$|^(?=(?:con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:[.:]|$))./gi

/** For what people check out or unpack on any system. */
export const PORTABLE: Naming = { forbidden: WINDOWS_FORBIDDEN, foldsCase: true, formerly: {} }

const LONGEST_NAME = 255
const LONGEST_PATH = 1000
const DEEPEST_PATH = 40

/** Names that git or DataLad act on, also as NTFS spells them. */
const ACTIVE_NAME =
  /^(?:\.git(?:ignore|attributes|modules)?|\.lfsconfig|\.datalad|\.noannex|(?:git|git[a-z]{3}|gi[\da-f]{4})~\d)[. ]*(?::|$)/i
/** HFS+ ignores these characters, so `.g\u200cit` is `.git` there. */
const IGNORABLE = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g
/** At the top: what the archive itself writes, and where GitHub looks for workflows. */
const RESERVED = /^(?:\.ci-archiver|\.github|readme\.md|\.tinuous\.state\.json|\.dlstate\.json|\.env|tinuous\.yaml)$/i

export function percentEscape(text: string): string {
  return Array.from(Buffer.from(text), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('')
}

export function safeName(name: string, { forbidden }: Naming = {}): string {
  let safe = name.toWellFormed().replace(/[\p{Cc}\\/]/gu, percentEscape)
  if (safe === '..' || safe === '.') return percentEscape(safe)
  if (ACTIVE_NAME.test(safe.replace(IGNORABLE, ''))) safe = safe.replace(/^./su, percentEscape)
  return shorten(forbidden ? safe.replace(forbidden, percentEscape) : safe)
}

/** A relative path that stays below its folder and that the destination can hold. It is never empty. */
export function safePath(path: string, naming: Naming): string {
  const names = path
    .split('/')
    .filter((name) => name !== '' && name !== '.')
    .map((name) => safeName(name, naming))
  if (names.length <= DEEPEST_PATH && Buffer.byteLength(names.join('/')) <= LONGEST_PATH) return names.join('/') || '_'
  return [names[0], `~${digest(path)}`, names.at(-1)].join('/')
}

/** As `safePath`, for a path from the top of the archive. */
export function safeArchivePath(path: string, naming: Naming): string {
  return safePath(path, naming).replace(/^[^/]+/, (top) =>
    RESERVED.test(top) ? top.replace(/^./, percentEscape) : top,
  )
}

/** `12` becomes `12.suffix`, and the file `3.txt` becomes `3.suffix.txt`. */
export function withSuffix(path: string, suffix: string, isFile: boolean): string {
  return withLastName(path, (name) => {
    const extension = isFile ? extensionOf(name) : ''
    return shorten(name.slice(0, name.length - extension.length) + suffix + extension)
  })
}

/** Shortens the last name so that `bytes` more fit behind it. */
export function withRoomFor(path: string, bytes: number): string {
  return withLastName(path, (name) => shorten(name, LONGEST_NAME - bytes))
}

/** `a/b/c` gives `a` and `a/b`. */
export function foldersAbove(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index))
}

export function digest(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12)
}

function withLastName(path: string, change: (name: string) => string): string {
  const start = path.lastIndexOf('/') + 1
  return path.slice(0, start) + change(path.slice(start))
}

function extensionOf(name: string): string {
  return /(?<=.)(?:\.tar)?\.[A-Za-z][A-Za-z\d]{0,7}$/.exec(name)?.[0] ?? ''
}

function shorten(name: string, limit = LONGEST_NAME): string {
  if (Buffer.byteLength(name) <= limit) return name
  const tail = `~${digest(name)}${extensionOf(name)}`
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(limit - tail.length))
  return name.slice(0, read) + tail
}
