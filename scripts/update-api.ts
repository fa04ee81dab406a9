// Rewrites each library's api-report.md, and docs/api.md, from the built declarations.
import { writeFileSync } from 'node:fs';
import { apiFiles } from './api/files';

for (const [path, text] of apiFiles()) writeFileSync(path, text);
