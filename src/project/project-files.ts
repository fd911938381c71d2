import { batched } from '../support/batching.ts';
import type { FileContent, Files } from '../support/files.ts';
import { remembered } from '../support/once.ts';
import type { Document } from './formats/document.ts';
import { decodeFile, type SourceFile } from './formats/encoding.ts';
import { parseDocument } from './formats/parse.ts';

/** Reads and parses each file once. Files that are asked for together are read in one batch. */
export class ProjectFiles {
  readonly #contentOf: (path: string) => Promise<FileContent>;
  readonly #sources = new Map<string, Promise<SourceFile | undefined>>();
  readonly #documents = new Map<string, Promise<Document | undefined>>();

  constructor(files: Files) {
    this.#contentOf = batched((paths) => files.read(paths));
  }

  /** Undefined if there is no such file. */
  source(path: string): Promise<SourceFile | undefined> {
    return remembered(this.#sources, path, () => this.#read(path));
  }

  parsed(path: string): Promise<Document | undefined> {
    return remembered(this.#documents, path, () =>
      this.source(path).then((source) => source && parseDocument(source)),
    );
  }

  async #read(path: string): Promise<SourceFile | undefined> {
    const content = await this.#contentOf(path);
    if (content instanceof Error) throw content;
    return content && decodeFile(path, content);
  }
}
