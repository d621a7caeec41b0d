/**
 * Turns names that come from outside, such as those of branches or of the files in a zip, into paths that are safe to
 * store. An unsafe character becomes `%xx`, and a name that is too long is cut and given a digest.
 *
 * Invariant: a safe path stays inside its folder, and has no name that git or DataLad would act on. The same input and
 * rules always give the same path, so a later run finds the file again. `docs/format.md` lists the rules.
 */

/** A destination's rules for names, beyond those that apply everywhere. */
export interface NamingRules {
  /** What it matches in a name is escaped. It must have the `g` flag. */
  forbidden?: RegExp
  /** Whether names that differ only in case are the same file. */
  foldsCase?: boolean
  /**
   * The looser rules under which tinuous, or an earlier release of ours, may have written to the destination. They
   * give the path at which to look for such a file. `{}` means that only the rules that apply everywhere were used.
   */
  formerly?: NamingRules
}

const WINDOWS_DEVICE = String.raw`con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]`
export const WINDOWS_FORBIDDEN = new RegExp(
  [
    '[":<>|*?]',
    // A trailing dot or space.
    '[. ]$',
    // The first character of a device's name, even if an extension follows: `nul`, `aux.txt`.
    `^(?=(?:${WINDOWS_DEVICE}) *(?:[.:]|$)).`,
  ].join('|'),
  'gi',
)

/** The rules for an archive that people may check out or unpack on any system. */
export const PORTABLE: NamingRules = { forbidden: WINDOWS_FORBIDDEN, foldsCase: true, formerly: {} }

/**
 * Azure drops a dot at the end of a name. It may answer 400 to any character that RFC 3987 keeps out of a URL's path:
 * those for private use, noncharacters, tags, and specials such as U+FFFD, which replaces a byte that was not UTF-8.
 */
export const AZURE_NAMING: NamingRules = {
  forbidden: /\.$|[\p{Private_Use}\p{Noncharacter_Code_Point}\ufff0-\uffff\u{e0000}-\u{e0fff}]/gu,
  formerly: { forbidden: /\.$/g },
}

const MAX_NAME_BYTES = 255
const MAX_PATH_BYTES = 1000
const MAX_PATH_DEPTH = 40
const DIGEST_LENGTH = 12

const CONTROL_FILE = String.raw`\.git(?:ignore|attributes|modules)?|\.lfsconfig|\.datalad|\.noannex`
/**
 * The short names by which NTFS also knows git's files, such as `git~1` for `.git` and `gi7eba~1` for `.gitmodules`.
 */
const NTFS_SHORT_NAME = String.raw`(?:git|git[a-z]{3}|gi[\da-f]{4})~\d`
/**
 * A name that git or DataLad acts on. NTFS ignores trailing dots and spaces, and takes `:` to start a stream's name.
 */
const SPECIAL_NAME = new RegExp(`^(?:${CONTROL_FILE}|${NTFS_SHORT_NAME})[. ]*(?::|$)`, 'i')
/** HFS+ ignores these characters, so `.g\u200cit` is `.git` there. */
const IGNORED_BY_HFS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g
/** The names at the top of an archive that the archiver, tinuous or GitHub reads or writes. */
const RESERVED_AT_TOP =
  /^(?:\.ci-archiver|\.github|readme\.md|\.tinuous\.state\.json|\.dlstate\.json|\.env|tinuous\.yaml)$/i
/** Such as `.txt` or `.tar.gz`. It starts with a letter, so `v1.2` has none, and it is never the whole name. */
const EXTENSION = /(?<=.)(?:\.tar)?\.[A-Za-z][A-Za-z\d]{0,7}$/

/** Writes every byte of the text as `%xx`. */
export function percentEscape(text: string): string {
  return Array.from(Buffer.from(text), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join('')
}

/** Makes one name safe. A slash in it is escaped too. */
export function safeName(name: string, { forbidden }: NamingRules = {}): string {
  let safe = name.toWellFormed().replace(/[\p{Cc}\\/]/gu, percentEscape)
  if (safe === '..' || safe === '.') return percentEscape(safe)
  if (SPECIAL_NAME.test(safe.replace(IGNORED_BY_HFS, ''))) safe = escapeFirstCharacter(safe)
  if (forbidden) safe = safe.replace(forbidden, percentEscape)
  return shorten(safe)
}

/** Returns a relative path that stays inside its folder and that the destination can hold. It is never empty. */
export function safePath(path: string, naming: NamingRules): string {
  const names = path
    .split('/')
    .filter((name) => name !== '' && name !== '.')
    .map((name) => safeName(name, naming))
  if (names.length === 0) return '_'

  const joined = names.join('/')
  if (names.length <= MAX_PATH_DEPTH && Buffer.byteLength(joined) <= MAX_PATH_BYTES) return joined
  // Keep the first and the last name, and put a digest in place of the folders between them.
  return [names[0], `~${digest(path)}`, names.at(-1)].join('/')
}

/** Like `safePath`, for a path from the top of the archive, where some more names are reserved. */
export function safeArchivePath(path: string, naming: NamingRules): string {
  const escapeIfReserved = (name: string): string => (RESERVED_AT_TOP.test(name) ? escapeFirstCharacter(name) : name)
  return safePath(path, naming).replace(/^[^/]+/, escapeIfReserved)
}

/**
 * Adds a suffix to the last name. With `.attempt-2`, the folder `12` becomes `12.attempt-2`, and `3.txt`
 * `3.attempt-2.txt`.
 */
export function withSuffix(path: string, suffix: string, isFile: boolean): string {
  return changeLastName(path, (name) => {
    const extension = isFile ? findExtension(name) : ''
    const stem = name.slice(0, name.length - extension.length)
    return shorten(stem + suffix + extension)
  })
}

/** Shortens the last name, if necessary, so that `bytes` more can be appended to it. */
export function withRoomFor(path: string, bytes: number): string {
  return changeLastName(path, (name) => shorten(name, MAX_NAME_BYTES - bytes))
}

/** `a/b/c` gives `a` and `a/b`. */
export function foldersAbove(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index))
}

/** Returns a short hash of the text, in hexadecimal. */
export function digest(text: string): string {
  // Every command loads this module, and few need a digest. An import would delay the start of them all.
  const { createHash } = process.getBuiltinModule('node:crypto')
  return createHash('sha256').update(text).digest('hex').slice(0, DIGEST_LENGTH)
}

function escapeFirstCharacter(name: string): string {
  return name.replace(/^./su, percentEscape)
}

function changeLastName(path: string, change: (name: string) => string): string {
  const start = path.lastIndexOf('/') + 1
  return path.slice(0, start) + change(path.slice(start))
}

function findExtension(name: string): string {
  return EXTENSION.exec(name)?.[0] ?? ''
}

/** Cuts a long name to `START~DIGEST.EXTENSION`. The digest keeps apart names that differ only in what was cut. */
function shorten(name: string, maxBytes = MAX_NAME_BYTES): string {
  if (Buffer.byteLength(name) <= maxBytes) return name
  const ending = `~${digest(name)}${findExtension(name)}`
  // `encodeInto` tells how much of the name fits in the bytes that are left, without splitting a character.
  const { read: keptLength } = new TextEncoder().encodeInto(name, new Uint8Array(maxBytes - ending.length))
  return name.slice(0, keptLength) + ending
}
