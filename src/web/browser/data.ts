/** Asks the server, and reads and writes the page's address. */

import { useEffect, useState } from 'preact/hooks'
import type { Reply } from '../api.js'

const SERVER_IS_GONE = 'The viewer does not answer. If it was stopped, run "ci-archiver web" again for a new address.'

/** With neither `data` nor `error`, the answer has not come yet. */
export type DataState<Data> = Reply<Data>

const WAITING = { warnings: [] }

export const getParameter = (name: string): string => new URLSearchParams(location.search).get(name) ?? ''

/** Changes the address without loading it, so that a reload shows the same view. An empty value removes the name. */
export function saveParameter(name: string, value: string): void {
  const url = new URL(location.href)
  if (value) url.searchParams.set(name, value)
  else url.searchParams.delete(name)
  history.replaceState(null, '', url)
}

/** Leaves out the empty values. */
export function toQuery(values: Record<string, string | number | undefined>): string {
  const filled = Object.entries(values).filter(([, value]) => value !== undefined && value !== '')
  return new URLSearchParams(filled.map(([name, value]) => [name, String(value)])).toString()
}

/** `address` is a build's. A file that no record knows has none. */
export function toLogUrl(address: string | undefined, path: string, line?: number): string {
  const query = [address, toQuery({ path })].filter(Boolean).join('&')
  return `log?${query}${line ? `#L${line}` : ''}`
}

export const toRawUrl = (path: string): string =>
  `raw/${path.toWellFormed().split('/').map(encodeURIComponent).join('/')}`

/** Never rejects: a failure is the reply's `error`. */
export async function request<Data>(route: string, signal?: AbortSignal): Promise<Reply<Data>> {
  try {
    const response = await fetch(`api/${route}`, { signal })
    return (await response.json()) as Reply<Data>
  } catch {
    return { error: SERVER_IS_GONE, warnings: [] }
  }
}

/** Asks nothing while `route` is undefined. */
export function useData<Data>(route: string | undefined): DataState<Data> {
  const [answer, setAnswer] = useState<{ route: string; reply: Reply<Data> }>()
  useEffect(() => {
    if (route === undefined) return undefined
    const leaving = new AbortController()
    void request<Data>(route, leaving.signal).then((reply) => {
      if (!leaving.signal.aborted) setAnswer({ route, reply })
    })
    return () => {
      leaving.abort()
    }
  }, [route])
  return answer && answer.route === route ? answer.reply : WAITING
}

/** Yields the lines of JSON that a route streams, several at a time. Throws if the server does not answer. */
export async function* streamEvents<Event>(route: string): AsyncGenerator<Event[]> {
  try {
    const response = await fetch(`api/${route}`)
    const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader()
    let unfinishedLine = ''
    for (let next = await reader?.read(); next && !next.done; next = await reader?.read()) {
      const lines = (unfinishedLine + next.value).split('\n')
      unfinishedLine = lines.pop() ?? ''
      yield lines.map((line) => JSON.parse(line) as Event)
    }
  } catch (error) {
    throw new Error(SERVER_IS_GONE, { cause: error })
  }
}

export function useTitle(title: string | undefined): void {
  useEffect(() => {
    if (title) document.title = `${title} · ci-archiver`
  }, [title])
}
