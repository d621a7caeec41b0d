/**
 * Draws the page that the address asks for. Each link loads a new document, so every view survives a reload, and the
 * browser's own history and focus need no help.
 */

import { render, type JSX } from 'preact'
import type { ArchiveView } from '../api.js'
import { BuildPage } from './build-page.js'
import { BuildsPage } from './builds-page.js'
import { getParameter, useData } from './data.js'
import { LogPage } from './log/log-page.js'
import { OpenPage } from './open-page.js'
import { OverviewPage } from './overview-page.js'
import { Loaded } from './parts.js'
import { SearchPage } from './search-page.js'

const PAGE_NAME = location.pathname.split('/').at(-1) ?? ''
const SECTIONS = [
  { page: '', label: 'Overview' },
  { page: 'builds', label: 'Builds' },
  { page: 'search', label: 'Search' },
]

function App(): JSX.Element {
  const archive = useData<ArchiveView>('archive')
  return (
    <>
      <Header place={archive.data?.place} />
      <main class={`page-${PAGE_NAME || 'overview'}`}>
        {PAGE_NAME === 'log' ? (
          <LogPage />
        ) : (
          <Loaded state={archive} quiet>
            {choosePage}
          </Loaded>
        )}
      </main>
    </>
  )
}

function choosePage(archive: ArchiveView): JSX.Element {
  switch (PAGE_NAME) {
    case 'builds':
      return <BuildsPage archive={archive} />
    case 'build':
      return <BuildPage />
    case 'search':
      return <SearchPage archive={archive} />
    case 'open':
      return <OpenPage />
    default:
      return <OverviewPage archive={archive} />
  }
}

function Header({ place }: { place: string | undefined }): JSX.Element {
  return (
    <header class="site-header">
      <a class="brand" href="./">
        <img src="icon.svg" alt="" width="24" height="24" />
        ci-archiver
      </a>
      <nav aria-label="Pages">
        {SECTIONS.map(({ page, label }) => (
          <a key={page} href={`./${page}`} aria-current={page === PAGE_NAME ? 'page' : undefined}>
            {label}
          </a>
        ))}
      </nav>
      <span class="place" title={place}>
        {place}
      </span>
      <form action="open" class="open-form">
        <input
          name="name"
          required
          aria-label="A build's link, number or path"
          placeholder="Paste an expired link, or Test#412"
          defaultValue={getParameter('name')}
        />
        <button>Open</button>
      </form>
    </header>
  )
}

render(<App />, document.body)
