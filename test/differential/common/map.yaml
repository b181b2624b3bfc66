package-map: {version: 1, packages: [{name: mapped, path: mapped/flow.yaml}]}
