/**
 * Looks for secrets in what redaction cannot rewrite: packed files such as zips, other binary files, and a zip in base64
 * inside a page. Most files are none of these, and for them the code that unpacks is not even loaded.
 */

import { detectEncoding } from '../../log-text/encoding.js'
import { BASE64_ZIP_START, detectFormat, isImage, peek, START_BYTES } from './formats.js'
import type { Inspection, InspectionSettings, InspectedFile } from './inspection.js'

/** Gives an empty result for a file that is clean, or that redaction has dealt with. */
export async function inspectFile(settings: InspectionSettings, file: InspectedFile): Promise<Inspection> {
  const kind = await classify(file)
  if (kind === 'text') return {}
  const { lookInside } = await import('./look-inside.js')
  return { ...(await lookInside(settings, file, kind === 'page')), isImage: kind === 'image' }
}

/** A page is a text with a zip in it. */
async function classify({ open, isLog }: InspectedFile): Promise<'text' | 'page' | 'image' | 'binary'> {
  // Of a log, only the start is read.
  const chunks = open(isLog ? START_BYTES : undefined)[Symbol.asyncIterator]()
  try {
    const { start, content } = await peek(chunks)
    if (isImage(start)) return 'image'
    if (detectFormat(start) || detectEncoding(start, isLog) === 'binary') return 'binary'
    return !isLog && (await includes(content, BASE64_ZIP_START)) ? 'page' : 'text'
  } finally {
    await chunks.return?.()
  }
}

async function includes(content: AsyncIterable<Buffer>, word: string): Promise<boolean> {
  let previousEnd = ''
  for await (const chunk of content) {
    const border = previousEnd + chunk.toString('latin1', 0, word.length)
    if (border.includes(word) || chunk.includes(word)) return true
    previousEnd = (previousEnd + chunk.subarray(-word.length).toString('latin1')).slice(-word.length)
  }
  return false
}
