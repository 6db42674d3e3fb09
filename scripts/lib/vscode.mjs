// What the bundles import in place of `vscode`. Each direct import would copy all of the API when it is loaded.
export * from 'host-api';
