import { join, relative, sep } from 'node:path';
import { NodeCompiler, type CompileDocArgs } from '@myriaddreamin/typst-ts-node-compiler';
import { CohortpressError, type Problem } from '../../diagnostics/problem.js';
import { packageFile } from '../../document/package-files.js';
import type { FontSet } from './fonts.js';
import type { VirtualFiles } from './layout-files.js';

interface Diagnostic {
  message: string;
  path: string;
  range: { start: { line: number } } | null;
  severity: number;
}

/** A folder under a file cannot exist, so Typst finds only what it is given. */
const ROOT = packageFile('package.json', 'typst');
const MAIN = '/main.typ';

let shared: NodeCompiler | undefined;

function compilerFor(fonts: FontSet): NodeCompiler {
  const create = (): NodeCompiler => NodeCompiler.create({ workspace: ROOT, fontArgs: [{ fontPaths: fonts.folders }] });
  // A project's own font files can change between builds.
  return fonts.ownFonts.length > 0 ? create() : (shared ??= create());
}

/** The Typst compiler, over a set of files in memory. */
export class Typst {
  private readonly compiler: NodeCompiler;

  constructor(
    private readonly files: VirtualFiles,
    fonts: FontSet,
  ) {
    this.compiler = compilerFor(fonts);
  }

  /** The value of a Typst expression, as JSON. */
  evaluate(preamble: string, expression: string): unknown {
    return this.run(`${preamble}\n#metadata(${expression})<result>`, (main) => {
      const [value] = this.compiler.query(main, { selector: '<result>', field: 'value' }) as unknown[];
      return value;
    });
  }

  /** A tagged PDF. One that misses PDF/UA-1 is still written, with a warning that says why. */
  pdf(source: string, warn: (problem: Problem) => void): Uint8Array {
    // Compiling and exporting in one call frees the pages at once, where a handle would wait for the collector.
    return this.run(source, (main) => {
      try {
        return this.compiler.pdf(main, { pdfStandard: 'ua-1' });
      } catch (error) {
        const cause = /PDF\/UA-1 error: ((?:[^"\\]|\\.)*)"/.exec((error as Error).message)?.[1];
        if (cause === undefined) throw error;
        warn({ message: `the PDF is tagged, but does not meet PDF/UA-1: ${cause.replace(/\\(.)/g, '$1')}` });
        return this.compiler.pdf(main, { pdfTags: true });
      }
    });
  }

  private run<T>(source: string, work: (main: CompileDocArgs) => T): T {
    const main = { mainFilePath: join(ROOT, MAIN), resetRead: true };
    this.compiler.mapShadow(main.mainFilePath, Buffer.from(source));
    for (const [path, { content }] of this.files) this.compiler.mapShadow(join(ROOT, path), Buffer.from(content));
    try {
      return work(main);
    } catch (error) {
      throw this.explain(main, source, error as Error);
    } finally {
      this.compiler.resetShadow();
      this.compiler.evictCache(0);
    }
  }

  /** Compiles again, since only this call says where an error is. */
  private explain(main: CompileDocArgs, source: string, error: Error): CohortpressError {
    const failure = this.compiler.compile(main).takeError();
    const diagnostics = (failure ? this.compiler.fetchDiagnostics(failure) : []) as Diagnostic[];
    const problems = diagnostics
      .filter(({ severity }) => severity === 1)
      .map(({ message, path, range }): Problem => {
        const name = `/${relative(ROOT, path).replaceAll(sep, '/')}`;
        const line = range ? range.start.line + 1 : undefined;
        const picture = name === MAIN && line && /"(\/pictures\/[^"]+)"/.exec(source.split('\n')[line - 1])?.[1];
        const place = this.files.get(picture || name)?.place;
        return {
          message: `cannot make the PDF: ${message.replaceAll(ROOT, '')}`,
          place: place && { line: picture ? undefined : line, ...place },
          hint: picture ? 'save the picture again, with nothing linked from it' : 'PDF layouts are written in Typst',
        };
      });
    const cause = /message: "((?:[^"\\]|\\.)*)"/.exec(error.message)?.[1] ?? error.message;
    return new CohortpressError(problems.length > 0 ? problems : [{ message: `cannot make the PDF: ${cause}` }]);
  }
}
