let scratch = Buffer.alloc(0)
let latest = { text: '', codes: scratch }

/**
 * A byte for each character of a text, with 255 for any above that. Loops read bytes several times as fast as they
 * read a string. The result holds until the next call with another text.
 */
export function codesOf(text: string): Uint8Array {
  if (text !== latest.text) {
    if (text.length > scratch.length) scratch = Buffer.allocUnsafeSlow(text.length * 2)
    scratch.write(text.replace(/[\u0100-\uffff]/g, '\xff'), 'latin1')
    latest = { text, codes: scratch.subarray(0, text.length) }
  }
  return latest.codes
}
