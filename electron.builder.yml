# Run with `npm run package`: electron-builder does not find a file of this name by itself.
appId: org.fixmul.workbench
productName: Fixmul
directories:
  output: release
  buildResources: resources
files:
  - dist/{electron,preload,renderer,node}/**
  - resources/**
# Worker threads load their scripts, and Yosys its WebAssembly, as ordinary files.
asar: false
# There is no native module to rebuild, and no update server.
npmRebuild: false
publish: null
icon: resources/icon.png
fileAssociations:
  - ext: fixmul
    name: FixmulProject
    description: Fixmul project
    mimeType: application/x-fixmul
    role: Editor
linux:
  target: [AppImage, tar.gz]
  category: Electronics
  # `fixmul` is the command line.
  executableName: fixmul-workbench
mac:
  target: dmg
  category: public.app-category.developer-tools
win:
  target: nsis
nsis:
  oneClick: false
  # electron-builder registers file associations only for a per-machine installation.
  perMachine: true
