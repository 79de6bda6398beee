import Handlebars from 'handlebars';
import { describeProblem, relativeToHere } from '../../diagnostics/problem.js';
import type { LiveReport } from './live-report.js';

export const CLIENT_PATH = '/.cohortpress/client.js';
export const EVENTS_PATH = '/.cohortpress/events/';

const escape = Handlebars.escapeExpression;
const OVERLAY_STYLE =
  'position:fixed;inset:auto 0 0 0;z-index:1000;max-height:45vh;overflow:auto;margin:0;padding:1rem 1.5rem;' +
  'border-top:4px solid #b3261e;background:#fff4f2;color:#410e0b;font:14px/1.5 monospace;white-space:pre-wrap';

function shell(title: string, body: string): string {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>${escape(title)}</title></head><body>${body}</body></html>`;
}

export function indexPage(names: readonly string[]): string {
  const links = names.map((name) => `<li><a href="/${escape(encodeURIComponent(name))}/">${escape(name)}</a></li>`);
  return shell('Reports', `<h1>Reports</h1><ul>${links.join('')}</ul>`);
}

/** The last good page, or an empty one, with any errors over it and the script that keeps it current. */
export function livePage(built: string | undefined, { report, errors, version }: LiveReport): string {
  const page = built ?? shell(report.name, '');
  const messages = relativeToHere(errors.map((problem) => describeProblem(problem, 'error')).join('\n\n'));
  const overlay = `<pre id="cohortpress-errors" role="alert" tabindex="0" style="${OVERLAY_STYLE}">${escape(messages)}</pre>`;
  const events = escape(EVENTS_PATH + encodeURIComponent(report.name));
  const script = `<script id="cohortpress-live" src="${CLIENT_PATH}" data-events="${events}" data-version="${version}"></script>`;
  const end = page.includes('</body>') ? page.lastIndexOf('</body>') : page.length;
  return page.slice(0, end) + script + (errors.length > 0 ? overlay : '') + page.slice(end);
}
