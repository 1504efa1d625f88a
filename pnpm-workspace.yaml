packages:
  - packages/*
  - examples/*
  - test
  - test/*

allowBuilds:
  "@swc/core": false
  esbuild: false

# The lockfile must work with any registry or mirror.
lockfileIncludeTarballUrl: false
verifyDepsBeforeRun: false
