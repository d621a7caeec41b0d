/** Finds the zips that a page holds in base64, as Playwright's HTML report does. */

import { BASE64_ZIP_START } from './formats.js'

/** In the middle of other base64, such as an image's, these letters are there by chance. */
const ZIP_START = new RegExp(`(?<![A-Za-z\\d+/])${BASE64_ZIP_START}(?=[A-Za-z\\d+/]{40})`)
/** What that pattern reads, with the character before it. */
const ZIP_START_LENGTH = 1 + BASE64_ZIP_START.length + 40
/** Base64 may be wrapped, and redaction may have put stars into it. */
const NOT_BASE64 = /[^A-Za-z\d+/\r\n*]/

/** Gives the bytes of each zip. One must be read to its end, or given up, before the next is asked for. */
export async function* findBase64Zips(page: AsyncIterable<Buffer>): AsyncGenerator<AsyncIterable<Buffer>> {
  const chunks = page[Symbol.asyncIterator]()
  let unread = ''

  async function readMore(): Promise<boolean> {
    const next = await chunks.next()
    if (!next.done) unread += next.value.toString('latin1')
    return !next.done
  }

  async function* decodeZip(): AsyncGenerator<Buffer> {
    // Base64 is decoded in groups of four characters, and a chunk may end inside one.
    let base64 = ''
    do {
      const end = unread.search(NOT_BASE64)
      const part = end < 0 ? unread : unread.slice(0, end)
      unread = unread.slice(part.length)
      // With a letter for each star, the zip's other files stay where its table of contents expects them.
      base64 += part.replace(/[\r\n]/g, '').replaceAll('*', 'A')
      const wholeGroups = base64.length - (base64.length % 4)
      yield Buffer.from(base64.slice(0, wholeGroups), 'base64')
      base64 = base64.slice(wholeGroups)
    } while (unread === '' && (await readMore()))
    yield Buffer.from(base64, 'base64')
  }

  try {
    for (;;) {
      const start = unread.search(ZIP_START)
      if (start >= 0) {
        unread = unread.slice(start)
        yield decodeZip()
        // If nothing of the zip was read, it must not be found again.
        if (unread.startsWith(BASE64_ZIP_START)) unread = unread.slice(1)
      } else {
        unread = unread.slice(-ZIP_START_LENGTH)
        if (!(await readMore())) return
      }
    }
  } finally {
    await chunks.return?.()
  }
}
