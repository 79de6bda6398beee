import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { errorCode } from '../../diagnostics/file-errors.js';
import { fail } from '../../diagnostics/problem.js';
import { packageFile } from '../../document/package-files.js';
import { FORMAT_FILES } from '../output/output-folder.js';
import { CLIENT_PATH, EVENTS_PATH, indexPage, livePage } from './live-page.js';
import type { LiveReport } from './live-report.js';

const LOOPBACK = '127.0.0.1';
const TEXT = 'text/plain; charset=utf-8';
const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.csv': 'text/csv; charset=utf-8',
  '.json': 'application/json',
  '.md': TEXT,
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.pdf': 'application/pdf',
  '.docx': 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
  '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};
const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'cross-origin-resource-policy': 'same-origin',
};

/** Serves each report at `/NAME/`, to this machine only, and tells open pages when theirs has changed. */
export class PreviewServer {
  private readonly server: Server = createServer((request, response) => this.respond(request, response));
  /** Each listens to one report, or to all. */
  private readonly listeners = new Map<ServerResponse, LiveReport | undefined>();
  /** Requests wait for this, so that none meets a report that is not built yet. */
  ready: Promise<unknown> = Promise.resolve();

  constructor(private readonly reports: ReadonlyMap<string, LiveReport>) {}

  get url(): string {
    return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}/`;
  }

  async listen(port: number): Promise<void> {
    try {
      await new Promise<void>((resolve, reject) => this.server.once('error', reject).listen(port, LOOPBACK, resolve));
    } catch (error) {
      const cause = errorCode(error) === 'EADDRINUSE' ? 'it is in use' : (error as Error).message;
      fail(`cannot serve on port ${port}: ${cause}`, {
        hint: 'choose another with --port, or --port 0 for any free one',
      });
    }
  }

  announce(name: string): void {
    for (const [response, live] of this.listeners)
      if (!live || live.report.name === name) this.sendStatus(response, live);
  }

  async close(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await closed;
  }

  private respond(request: IncomingMessage, response: ServerResponse): void {
    // A page on another site can point its own name at this machine; its Host header gives it away.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? '')) return send(response, 403, 'Forbidden');
    if (request.method !== 'GET' && request.method !== 'HEAD') return send(response, 405, 'Method not allowed');
    const segments = segmentsOf(request.url ?? '');
    if (!segments) return send(response, 400, 'Bad path');
    this.ready.then(() => this.route(segments, response)).catch(() => send(response, 500, 'Cannot read that file'));
  }

  private route(segments: string[], response: ServerResponse): void {
    const [first, ...rest] = segments;
    const path = `/${segments.join('/')}`;
    if (path === '/') return send(response, 200, indexPage([...this.reports.keys()]), '.html');
    if (path === CLIENT_PATH)
      return send(response, 200, readFileSync(packageFile('templates', 'watch', 'client.js')), '.js');
    const listensTo = path.startsWith(EVENTS_PATH) ? this.reports.get(path.slice(EVENTS_PATH.length)) : undefined;
    if (listensTo || path === EVENTS_PATH) return this.addListener(response, listensTo);

    const live = this.reports.get(first);
    if (!live) return send(response, 404, 'Not found');
    const name = rest.join('/').replace(/(^|\/)$/, `$1${FORMAT_FILES.html}`);
    const index = `${name}/${FORMAT_FILES.html}`;
    if (rest.length === 0 || live.pages.has(index) || existsSync(join(live.report.output, index))) {
      response.writeHead(302, { location: `/${segments.map(encodeURIComponent).join('/')}/` }).end();
      return;
    }
    const content = live.pages.get(name) ?? fileInside(live.report.output, name);
    const isPage = name.endsWith(FORMAT_FILES.html) && (content !== undefined || name === FORMAT_FILES.html);
    if (isPage) send(response, 200, livePage(content?.toString(), live), '.html');
    else if (content === undefined) send(response, 404, 'Not found');
    else send(response, 200, content, extname(name));
  }

  private addListener(response: ServerResponse, live?: LiveReport): void {
    response.writeHead(200, { ...HEADERS, 'content-type': 'text/event-stream' }).write('retry: 500\n\n');
    this.listeners.set(response, live);
    response.on('close', () => this.listeners.delete(response));
    this.sendStatus(response, live);
  }

  private sendStatus(response: ServerResponse, live?: LiveReport): void {
    const all = Object.fromEntries([...this.reports].map(([name, { version }]) => [name, version]));
    response.write(`data: ${live?.version ?? JSON.stringify(all)}\n\n`);
  }
}

function send(response: ServerResponse, status: number, body: string | Uint8Array, extension = '.md'): void {
  response
    .writeHead(status, { ...HEADERS, 'content-type': MEDIA_TYPES[extension] ?? 'application/octet-stream' })
    .end(typeof body === 'string' ? Buffer.from(body) : body);
}

function segmentsOf(url: string): string[] | undefined {
  try {
    const segments = url.split('?')[0].split('/').slice(1).map(decodeURIComponent);
    return url.startsWith('/') && !segments.some((segment) => /^\.\.?$|[/\\\0]/.test(segment)) ? segments : undefined;
  } catch {
    return undefined;
  }
}

/** A file of the output folder, unless a link leads out of it. */
function fileInside(folder: string, name: string): Buffer | undefined {
  if (!existsSync(join(folder, name))) return undefined;
  const file = realpathSync(join(folder, name));
  return file.startsWith(realpathSync(folder) + sep) && statSync(file).isFile() ? readFileSync(file) : undefined;
}
