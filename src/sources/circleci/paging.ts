import * as z from 'zod'
import { withQuery, type Api } from '../../http/api.js'
import { ifGone } from '../../http/errors.js'
import { listOf, maybeText } from '../replies.js'

export async function* pages<T>(api: Api, path: string, item: z.ZodType<T>): AsyncGenerator<T[]> {
  const schema = z.object({ items: listOf(item), next_page_token: maybeText })
  let token: string | undefined
  do {
    const page = await api.json(withQuery(path, { 'page-token': token }), schema)
    if (page.items.length > 0) yield page.items
    token = page.next_page_token
  } while (token)
}

/** Every item of a list below a pipeline. A list that answers 404 is empty. */
export async function allItems<T>(api: Api, path: string, item: z.ZodType<T>): Promise<T[]> {
  const items: T[] = []
  try {
    for await (const page of pages(api, path, item)) items.push(...page)
  } catch (error) {
    ifGone(error)
  }
  return items
}
