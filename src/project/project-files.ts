import { setImmediate } from 'node:timers/promises';
import type { Files } from '../support/files.ts';
import { type Document, parseDocument } from './formats/document.ts';
import { decodeText } from './formats/encoding.ts';

/** Reads each file once. Files that are asked for together are read in one batch. */
export class ProjectFiles {
  readonly #files: Files;
  readonly #texts = new Map<string, Promise<string | undefined>>();
  readonly #parsed = new Map<string, Promise<Document | undefined>>();
  #batch: { paths: string[]; contents: ReturnType<Files['read']> } | undefined;

  constructor(files: Files) {
    this.#files = files;
  }

  /** Undefined if there is no such file. */
  text(path: string): Promise<string | undefined> {
    const text = this.#texts.get(path) ?? this.#read(path);
    this.#texts.set(path, text);
    return text;
  }

  parsed(path: string): Promise<Document | undefined> {
    const manifest =
      this.#parsed.get(path) ??
      this.text(path).then((text) => (text === undefined ? text : parseDocument(path, text)));
    this.#parsed.set(path, manifest);
    return manifest;
  }

  async #read(path: string): Promise<string | undefined> {
    if (!this.#batch) {
      const paths: string[] = [];
      const contents = setImmediate().then(() => {
        this.#batch = undefined;
        return this.#files.read(paths);
      });
      this.#batch = { paths, contents };
    }
    const at = this.#batch.paths.push(path) - 1;
    const content = (await this.#batch.contents)[at];
    if (content instanceof Error) throw content;
    return content && decodeText(content);
  }
}
