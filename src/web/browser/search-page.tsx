import type { JSX } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import { getErrorMessage } from '../../base/errors.js'
import { formatCount, formatNumber } from '../../base/wording.js'
import type { ArchiveView, FileMatches, SearchEvent } from '../api.js'
import { getParameter, streamEvents, toLogUrl, useTitle } from './data.js'
import { FilterFields, hasFilters } from './filter-fields.js'
import { BuildLink, ErrorMessage, StatusIcon, Waiting, Warnings } from './parts.js'

interface SearchState {
  files: FileMatches[]
  warnings: string[]
  progress?: Extract<SearchEvent, { type: 'progress' }>
  end?: Extract<SearchEvent, { type: 'end' }>
  error?: string
}

export function SearchPage({ archive }: { archive: ArchiveView }): JSX.Element {
  const pattern = getParameter('q')
  useTitle(pattern ? `Search for ${pattern}` : 'Search')
  return (
    <>
      <h1>Search</h1>
      <form class="search-form" role="search">
        <div class="search-box">
          <input
            name="q"
            type="search"
            required
            autofocus={!pattern}
            aria-label="Text to find in all logs"
            placeholder="Text to find in all logs"
            defaultValue={pattern}
          />
          <button class="primary">Search</button>
        </div>
        <div class="search-options">
          <Checkbox name="regex" label="Regular expression" />
          <Checkbox name="case" label="Match case" />
        </div>
        <details class="filter-panel" open={hasFilters()}>
          <summary>Filters</summary>
          <div class="filters">
            <FilterFields archive={archive} />
          </div>
        </details>
      </form>
      {pattern && <Results />}
    </>
  )
}

function Checkbox({ name, label }: { name: string; label: string }): JSX.Element {
  return (
    <label>
      <input type="checkbox" name={name} defaultChecked={getParameter(name) !== ''} /> {label}
    </label>
  )
}

function Results(): JSX.Element {
  const { files, warnings, progress, end, error } = useSearch()
  const matchCount = files.reduce((sum, { lines }) => sum + lines.length, 0)
  const label = progress
    ? `Searched ${formatNumber(progress.searched)} of ${formatCount(progress.total, 'file')}`
    : undefined
  return (
    <>
      <Warnings messages={warnings} />
      {error !== undefined && <ErrorMessage message={error} />}
      {error === undefined && !end && <Waiting label={label} />}
      {end && (
        <p role="status" class="muted">
          {end.isCut
            ? `These are the oldest ${formatCount(matchCount, 'matching line')}. Narrow the search to see others.`
            : `${formatCount(matchCount, 'matching line')} in ${formatCount(end.total, 'file')}, oldest first.`}{' '}
          {end.explanation.join(' ')}
        </p>
      )}
      {files.map((file) => (
        <Matches key={file.path} {...file} />
      ))}
    </>
  )
}

function Matches({ path, build, lines }: FileMatches): JSX.Element {
  return (
    <div class="card matches">
      <div class="matches-header">
        {build && (
          <span class="with-icon">
            <StatusIcon status={build.status} />
            <BuildLink build={build} />
          </span>
        )}
        <span class="muted path">{path}</span>
        <span class="muted day">{build?.time}</span>
      </div>
      <div class="passage">
        {lines.map(({ line, parts: [before, match, after] }) => (
          <a key={line} href={toLogUrl(build?.address, path, line)}>
            <span class="line-number">{line}</span>
            <span>
              {before}
              <mark>{match}</mark>
              {after}
            </span>
          </a>
        ))}
      </div>
    </div>
  )
}

function useSearch(): SearchState {
  const [state, setState] = useState<SearchState>({ files: [], warnings: [] })
  useEffect(() => {
    async function readEvents(): Promise<void> {
      for await (const events of streamEvents<SearchEvent>(`search${location.search}`)) {
        setState((before) => events.reduce(applyEvent, before))
      }
    }
    readEvents().catch((error: unknown) => {
      setState((before) => ({ ...before, error: getErrorMessage(error) }))
    })
  }, [])
  return state
}

function applyEvent(state: SearchState, event: SearchEvent): SearchState {
  switch (event.type) {
    case 'progress':
      return { ...state, progress: event }
    case 'warning':
      return { ...state, warnings: [...state.warnings, event.message] }
    case 'error':
      return { ...state, error: event.message }
    case 'end':
      return { ...state, end: event }
    case 'matches': {
      // A large file's matches come in several events.
      const last = state.files.at(-1)
      if (last?.path !== event.path) return { ...state, files: [...state.files, event] }
      return { ...state, files: state.files.with(-1, { ...last, lines: [...last.lines, ...event.lines] }) }
    }
  }
}
