// Installs the dependencies unless they are as the lock file says. Plain JavaScript, since tsx is one of them.
import { execSync } from 'node:child_process';
import fs from 'node:fs';

const read = (file) => (fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : {});
const { packages } = read('package-lock.json');
const isInstalled = (folder) => read(`${folder}/package.json`).version === packages[folder].version;

if (!Object.keys(packages[''].devDependencies).every((name) => isInstalled(`node_modules/${name}`))) {
  execSync('npm ci --include=dev --ignore-scripts --loglevel=error', { stdio: 'inherit' });
}
