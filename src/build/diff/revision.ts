import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, parse, relative, sep } from 'node:path';
import { errorCode } from '../../diagnostics/file-errors.js';
import { fail } from '../../diagnostics/problem.js';

const WITHOUT_GIT = 'without git, compare two build folders: cohortpress diff OLD NEW';

function git(folder: string, args: string[], env: NodeJS.ProcessEnv = {}): { output?: string; complaint: string } {
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
    // Git would otherwise refresh the user's index in passing.
    env: { ...process.env, GIT_OPTIONAL_LOCKS: '0', ...env },
  });
  if (errorCode(error) === 'ENOENT') fail('git is not installed', { hint: WITHOUT_GIT });
  return { output: status === 0 ? stdout : undefined, complaint: stderr.trim() };
}

/** The files of a git revision, copied to a temporary folder. The user's working tree and index are not touched. */
export class Revision {
  private readonly root: string;
  private readonly temporary: string;

  constructor(readonly name: string) {
    const top =
      git(process.cwd(), ['rev-parse', '--show-toplevel']).output ??
      fail('this folder is not in a git repository', { hint: WITHOUT_GIT });
    this.root = realpathSync(top.replace(/\n$/, ''));
    const tree =
      git(this.root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{tree}`]).output?.trim() ??
      fail(`git has no revision "${name}"`, {
        hint: name === 'HEAD' ? 'make a first commit' : 'give a commit, branch or tag, or two build folders',
      });
    this.temporary = realpathSync(mkdtempSync(join(tmpdir(), 'cohortpress-revision-')));
    const copy = this.pathOf(this.root);
    mkdirSync(copy, { recursive: true });
    const ownIndex = { GIT_INDEX_FILE: join(this.temporary, 'index') };
    const plain = ['-c', 'core.splitIndex=false', '-c', 'core.sparseCheckout=false'];
    for (const args of [
      ['read-tree', tree],
      ['checkout-index', '--all', `--prefix=${copy}/`],
    ]) {
      const { output, complaint } = git(this.root, [...plain, ...args], ownIndex);
      if (output !== undefined) continue;
      this.dispose();
      fail(`git could not give the files of ${name}: ${complaint}`);
    }
  }

  /** Where a path of the working tree is in the copy. The copy keeps the whole path, so that `..` works in it. */
  pathOf(path: string): string {
    return join(this.temporary, 'files', relative(parse(path).root, path));
  }

  /** A message with the copy's paths as the user knows them: `HEAD:reports/…`. */
  describe(message: string): string {
    return message
      .replaceAll(this.pathOf(this.root) + sep, `${this.name}:`)
      .replaceAll(join(this.temporary, 'files'), '');
  }

  /**
   * Lets the old model reach data that git does not hold, by linking in what is ignored or lies outside the
   * repository. Those are today's files; the hashes in the old manifest tell whether they were the same then.
   */
  linkUntracked(except: readonly string[]): void {
    const ignored =
      git(this.root, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory']).output ?? '';
    const paths = ignored
      .split('\0')
      .filter(Boolean)
      .map((name) => join(this.root, name.replace(/\/$/, '')));
    for (let folder = this.root; dirname(folder) !== folder; folder = dirname(folder))
      paths.push(...entriesOf(dirname(folder)));
    for (const path of paths.filter((each) => !except.some((folder) => (each + sep).startsWith(folder + sep)))) {
      try {
        mkdirSync(dirname(this.pathOf(path)), { recursive: true });
        if (!existsSync(this.pathOf(path))) symlinkSync(path, this.pathOf(path), 'junction');
      } catch {
        // The old model will say which file it lacks, if it needs this one.
      }
    }
  }

  /** Whether a file of the copy is really today's, through one of those links. */
  isBorrowed(path: string): boolean {
    return path.startsWith(this.temporary) && existsSync(path) && !realpathSync(path).startsWith(this.temporary);
  }

  dispose(): void {
    rmSync(this.temporary, { recursive: true, force: true });
  }
}

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => join(folder, name));
  } catch {
    return [];
  }
}
