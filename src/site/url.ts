import type { Api, SiteMap } from '#schemas/site-map';
import { siteErrors } from '../system/errors/site.ts';
import { builtInMap, entryOf } from './map.ts';
import { siteMap } from './overrides.ts';
import { isPlainHttps, kindOfUrl, parseUrl, type UrlKind } from './url-kind.ts';

export interface Place {
  kind: UrlKind;
  /** The page's name in the site map, where it has one. */
  page?: string;
}

interface PageOptions {
  id?: string;
  video?: boolean;
  overseas?: boolean;
}

export function isCreatorHost(hostname: string): boolean {
  return builtInMap().hosts.creator.includes(hostname.toLowerCase());
}

/** `{id}` in a template stands for any one segment. */
export function fitsPath(path: string, { path: main, also = [] }: Pick<Api, 'path' | 'also'>) {
  const segments = path.split('/').filter(Boolean);
  return [main, ...also].some((template) => {
    const wanted = template.split('/').filter(Boolean);
    const fits = (part: string, index: number) => part.startsWith('{') || part === segments[index];
    return wanted.length === segments.length && wanted.every(fits);
  });
}

export function classifyUrl(text: string, map: SiteMap = siteMap()): Place {
  const kind = kindOfUrl(text, map);
  const url = parseUrl(text);
  if (!url || (kind !== 'creator' && kind !== 'login') || !isCreatorHost(url.hostname)) {
    return { kind };
  }
  const page = Object.entries(map.pages).find(([, known]) => fitsPath(url.pathname, known))?.[0];
  return page ? { kind, page } : { kind };
}

/** Whether a request is a call of this API. */
export function isCallOf(api: Api, request: { url: string; method: string }): boolean {
  const url = parseUrl(request.url);
  if (!url || !isPlainHttps(url) || request.method !== api.method) return false;
  // The overseas site keeps the same sub-domains under its own domain.
  const subDomain = api.host?.split('.')[0];
  const isItsHost = subDomain
    ? builtInMap().hosts.domains.some((domain) => url.hostname === `${subDomain}.${domain}`)
    : isCreatorHost(url.hostname);
  return isItsHost && fitsPath(url.pathname, api);
}

export function pageUrl(name: string, { id, video, overseas }: PageOptions = {}): string {
  const { pages, hosts } = siteMap();
  const page = entryOf(pages, name);
  const url = new URL(page.path, `https://${hosts.creator.at(overseas ? -1 : 0)}`);
  if (page.id_key) {
    if (!id) throw siteErrors.PAGE_NEEDS_ID(name);
    url.searchParams.set(page.id_key, id);
  }
  const query = { ...page.query, ...(video && page.video_query) };
  for (const [key, value] of Object.entries(query)) url.searchParams.set(key, value);
  return url.href;
}

export function noteUrl(id: string): string {
  return builtInMap().note_link + encodeURIComponent(id);
}
