import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { Refusal } from '../support/refusal.ts';

export interface GitResult {
  readonly code: number | null;
  readonly stdout: Buffer;
  readonly stderr: string;
}

/** Standard input, as lines or as it is. */
type Input = readonly string[] | Uint8Array;

/** Runs git in one folder. Text from users reaches it on standard input, or after `--end-of-options`. */
export class Git {
  readonly #folder: string;
  readonly #variables: NodeJS.ProcessEnv;

  constructor(folder: string, variables = process.env) {
    this.#folder = folder;
    this.#variables = variables;
  }

  /** A path that git printed, made absolute. */
  resolve(path: string): string {
    return resolve(this.#folder, path);
  }

  run(args: readonly string[], input: Input = []): Promise<GitResult> {
    return new Promise((settle, reject) => {
      // GIT_FLUSH=0 spares a write for each line, and LC_ALL keeps the messages that are matched in English.
      const child = spawn('git', args, {
        cwd: this.#folder,
        env: { ...this.#variables, GIT_FLUSH: '0', LC_ALL: 'C' },
      });
      const stdout: Buffer[] = [];
      const stderr: Buffer[] = [];
      child.stdout.on('data', (chunk) => stdout.push(chunk));
      child.stderr.on('data', (chunk) => stderr.push(chunk));
      child.on('error', (cause) =>
        reject(new Refusal(`Could not run git: ${cause.message}. Install it, or add it to PATH.`, { cause })),
      );
      child.on('close', (code) =>
        settle({ code, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString().trim() }),
      );
      // Git may exit before it has read all input. Its exit code then tells why.
      child.stdin.on('error', () => {});
      child.stdin.end(input instanceof Uint8Array ? input : input.map((line) => `${line}\n`).join(''));
    });
  }

  async bytes(args: readonly string[], input?: Input): Promise<Buffer> {
    const result = await this.run(args, input);
    if (result.code !== 0) throw gitFailure(args, result);
    return result.stdout;
  }

  async lines(args: readonly string[], input?: Input): Promise<string[]> {
    return splitLines(await this.bytes(args, input));
  }

  /** For commands that end each field with a NUL. */
  async fields(args: readonly string[], input?: Input): Promise<string[]> {
    return (await this.bytes(args, input)).toString().split('\0').filter(Boolean);
  }

  /** For commands that exit with 1 when they find nothing. */
  async optionalLines(args: readonly string[]): Promise<string[]> {
    const result = await this.run(args);
    if (result.code !== 0 && result.code !== 1) throw gitFailure(args, result);
    return splitLines(result.stdout);
  }
}

function splitLines(output: Buffer): string[] {
  return output.toString().split('\n').filter(Boolean);
}

function gitFailure(args: readonly string[], { stderr }: GitResult): Refusal {
  if (/not a git repository/i.test(stderr)) {
    return new Refusal('This folder is not in a git repository. Run tagwright inside a clone.');
  }
  return new Refusal(`git ${args[0]} failed: ${stderr || 'it gave no reason'}`);
}
