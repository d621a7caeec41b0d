/** Finds text in the whole log. The browser's own find would see only the rows on the page, so this takes its key. */

import type { JSX } from 'preact'
import { useEffect, useRef, useState } from 'preact/hooks'
import { formatNumber } from '../../../base/wording.js'
import type { LogMatchesView } from '../../api.js'
import type { DataState } from '../data.js'
import { useMatches } from './log-data.js'

interface FindBoxProps {
  path: string
  text: string
  /** The first match that is shown is the first from this row on. */
  startRow: number
  onType: (text: string) => void
  onMatch: (row: number | undefined) => void
}

export function FindBox({ path, text, startRow, onType, onMatch }: FindBoxProps): JSX.Element {
  const input = useRef<HTMLInputElement>(null)
  const matches = useMatches(path, text)
  const rows = matches.data?.rows ?? []
  const [current, setCurrent] = useState(0)

  function goToMatch(position: number): void {
    const wrapped = rows.length > 0 ? (position + rows.length) % rows.length : 0
    setCurrent(wrapped)
    onMatch(rows[wrapped])
  }
  useEffect(() => {
    goToMatch(
      Math.max(
        0,
        rows.findIndex((row) => row >= startRow),
      ),
    )
  }, [matches])

  useEffect(() => {
    addEventListener('keydown', (event) => {
      const isSlash = event.key === '/' && !(event.target instanceof HTMLInputElement)
      const isFindKey = event.key === 'f' && (event.ctrlKey || event.metaKey)
      if (!isSlash && !isFindKey) return
      event.preventDefault()
      input.current?.focus()
      input.current?.select()
    })
  }, [])

  return (
    <div class="find" role="search">
      <input
        ref={input}
        type="search"
        aria-label="Find in this log"
        placeholder="Find in this log ( / )"
        value={text}
        onInput={(event) => {
          onType(event.currentTarget.value)
        }}
        onKeyDown={(event) => {
          if (event.key === 'Enter') goToMatch(current + (event.shiftKey ? -1 : 1))
        }}
      />
      {[-1, 1].map((step) => (
        <button
          key={step}
          aria-label={step < 0 ? 'Previous match' : 'Next match'}
          disabled={rows.length === 0}
          onClick={() => {
            goToMatch(current + step)
          }}
        >
          {step < 0 ? '↑' : '↓'}
        </button>
      ))}
      <span class="muted" role="status">
        {text && describeMatches(matches, current)}
      </span>
    </div>
  )
}

function describeMatches({ data, error }: DataState<LogMatchesView>, current: number): string {
  if (!data) return error ?? 'Finding…'
  if (data.rows.length === 0) return 'No match'
  return `${formatNumber(current + 1)} of ${formatNumber(data.rows.length)}${data.isCut ? '+' : ''}`
}
