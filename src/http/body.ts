import { LimitError } from '../base/errors.js'
import { size } from '../base/wording.js'

export async function readAll(body: AsyncIterable<Buffer>, limit: number): Promise<Buffer> {
  const parts: Buffer[] = []
  let length = 0
  for await (const part of body) {
    if ((length += part.length) > limit) throw new LimitError(`the answer is larger than ${size(limit)}`)
    parts.push(part)
  }
  return Buffer.concat(parts)
}
