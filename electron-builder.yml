appId: org.fleetshift.app
productName: Fleetshift
directories:
  output: release
  buildResources: resources
files:
  - dist/**
  - resources/**
  - '!node_modules/node-{linux-x64,win-x64,bin-darwin-arm64}/**'
asarUnpack:
  - '**/*.node'
  - '**/*.wasm'
# better-sqlite3 ships Node-API binaries, which Electron loads as they are.
npmRebuild: false
