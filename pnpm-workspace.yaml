packages:
  - packages/*
  - apps/*
  - examples

# Lets `npx --yes pnpm@10 test` work on a fresh clone, with no separate install step.
verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
