packages:
  - packages/*
  - examples/*
  - "!examples/workspace"
  - test
  - test/*
  - test/compilers/babel-8
  - test/slow/*

allowBuilds:
  "@parcel/watcher": false
  "@swc/core": false
  bun: true
  core-js: false
  deno: true
  esbuild: false
  sharp: false

# The lockfile must work with any registry or mirror.
lockfileIncludeTarballUrl: false
verifyDepsBeforeRun: false
# Or the root would install every host that it names as an optional peer.
autoInstallPeers: false
