const NUL = 0x00
const NEWLINE = 0x0a

/**
 * Puts each string of a binary file on a line of its own, and turns those in UTF-16 into plain ones. The scan of a text
 * would drop every NUL, and so join a program's strings into what looks like a token: `get_info` and `_ZN4…` give `nfo_`.
 */
export function separateStrings(bytes: Buffer): Buffer {
  const text = Buffer.allocUnsafe(bytes.length)
  let length = 0
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? NUL
    if (byte !== NUL) {
      text[length++] = byte
    } else if (length > 0 && bytes[at - 1] !== NUL && !isInWideString(bytes, at)) {
      text[length++] = NEWLINE
    }
  }
  return text.subarray(0, length)
}

/** There, NULs and characters take turns. */
function isInWideString(bytes: Buffer, nulAt: number): boolean {
  return bytes[nulAt + 1] !== NUL && (bytes[nulAt - 2] === NUL || bytes[nulAt + 2] === NUL)
}
