import { library } from '../../tsup.base';

export default library(
  'src/index.ts',
  'src/internal.ts',
  'src/predicates/index.ts',
  'src/vectors/index.ts',
  'src/distributions/index.ts',
);
