import type { JSX } from 'preact'
import type { ArchiveView, BuildsView, BuildView } from '../api.js'
import { getParameter, useData, useTitle } from './data.js'
import { FilterFields, hasFilters } from './filter-fields.js'
import { BuildLink, Commit, Duration, Loaded, StatusIcon } from './parts.js'

export function BuildsPage({ archive }: { archive: ArchiveView }): JSX.Element {
  useTitle('Builds')
  const list = useData<BuildsView>(`builds${location.search}`)
  return (
    <>
      <h1>Builds</h1>
      <details class="filter-panel" open={hasFilters() || matchMedia('(min-width: 760px)').matches}>
        <summary>Filters</summary>
        <form class="filters" aria-label="Filters">
          <FilterFields archive={archive} />
          <div class="actions">
            <button class="primary">Filter</button>
            {hasFilters() && <a href="builds">Clear</a>}
          </div>
        </form>
      </details>
      <Loaded state={list}>
        {({ builds, hasMore, explanation }) => (
          <>
            {builds.length === 0 && <p class="card empty">No build was found. {explanation.join(' ')}</p>}
            {builds.length > 0 && <BuildTable builds={builds} showsRepo={archive.repos.length > 1} />}
            <PageLinks hasMore={hasMore} />
          </>
        )}
      </Loaded>
    </>
  )
}

export function BuildTable({ builds, showsRepo }: { builds: BuildView[]; showsRepo: boolean }): JSX.Element {
  return (
    <table class="card builds">
      <thead>
        <tr>
          <th>Build</th>
          <th>Title</th>
          <th>Branch</th>
          <th>Commit</th>
          <th class="numeric">Took</th>
          <th class="numeric">Time (UTC)</th>
        </tr>
      </thead>
      <tbody>
        {builds.map((build) => (
          <tr key={build.address}>
            <td class="build-name">
              <div class="with-icon">
                <StatusIcon status={build.status} />
                <div>
                  <BuildLink build={build} />
                  {showsRepo && <div class="muted">{build.repo}</div>}
                </div>
              </div>
            </td>
            <td class="build-title">
              <div class="one-line">{build.title}</div>
              {build.cause && <div class="one-line cause">{build.cause}</div>}
              {build.missing && <div class="one-line missing">Missing: {build.missing}</div>}
            </td>
            <td>{build.ref && <span class="ref">{build.ref}</span>}</td>
            <td class="muted">
              <Commit id={build.commit} />
            </td>
            <td class="numeric">
              <Duration milliseconds={build.milliseconds} />
            </td>
            <td class="numeric muted">{build.time}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}

function PageLinks({ hasMore }: { hasMore: boolean }): JSX.Element | null {
  const page = Number(getParameter('page') || 1)
  if (page === 1 && !hasMore) return null
  function toUrl(number: number): string {
    const query = new URLSearchParams(location.search)
    query.set('page', String(number))
    return `?${query.toString()}`
  }
  return (
    <nav class="page-links" aria-label="More builds">
      {page > 1 && <a href={toUrl(page - 1)}>← Newer</a>}
      {hasMore && <a href={toUrl(page + 1)}>Older →</a>}
    </nav>
  )
}
