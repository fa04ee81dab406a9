import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import type { Package } from '../workspace';

/** An item of API Extractor's model: a package's entry point, one of its exports, or a member of one. */
export interface ApiItem {
  readonly kind: string;
  readonly name?: string;
  readonly docComment: string;
  readonly excerptTokens: readonly { readonly text: string }[];
  readonly members?: readonly ApiItem[];
}

const SILENT = { default: { logLevel: ExtractorLogLevel.None } };

/** A public entry point of a library. */
export interface EntryPoint {
  /** What it is imported as, such as `@hull/geom/vectors`. */
  readonly name: string;
  /** Empty for the main entry point. */
  readonly subpath: string;
  /** Its built declarations, within the library's folder. */
  readonly types: string;
}

/** What only sibling packages import. */
const PRIVATE_SUBPATHS = ['internal', 'kernel'];

export function entryPointsOf({ name, exports = {} }: Package): EntryPoint[] {
  return Object.entries(exports).flatMap(([path, target]) => {
    const subpath = path.slice('./'.length);
    const { types } = target as { types?: string };
    if (types === undefined || PRIVATE_SUBPATHS.includes(subpath)) return [];
    return { name: subpath ? `${name}/${subpath}` : name, subpath, types };
  });
}

/** What API Extractor finds in an entry point's built declarations: its report, and its model of the exports. */
export function extractApi(
  { folder }: Package,
  { name, types }: EntryPoint,
): { report: string; exports: readonly ApiItem[] } {
  const output = mkdtempSync(join(tmpdir(), 'hull-'));
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: join(folder, types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target: 'ES2022', module: 'NodeNext', types: [], strict: true, skipLibCheck: true },
          files: [types],
        },
      },
      // A type that an export mentions is part of the API even when it has no export of its own.
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: output,
        reportTempFolder: output,
        includeForgottenExports: true,
      },
      docModel: { enabled: true, apiJsonFilePath: join(output, 'model.json') },
      messages: { extractorMessageReporting: SILENT, tsdocMessageReporting: SILENT },
    },
  });
  try {
    const { succeeded } = Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => {
        message.handled = message.category === 'console';
      },
    });
    if (!succeeded) throw new Error(`API Extractor could not read the declarations of ${name}.`);
    const read = (file: string): string => readFileSync(join(output, file), 'utf8');
    // An export that shares its name with a global, such as `orientation`, is modeled as `orientation_2`.
    const model = JSON.parse(read('model.json'), (key, value) => (key === 'name' ? value.replace(/_2$/, '') : value));
    return { report: read('report.api.md'), exports: model.members[0].members };
  } finally {
    rmSync(output, { recursive: true });
  }
}
