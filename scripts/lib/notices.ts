// The licences of the libraries that the bundler has put into the extension.
import fs from 'node:fs';
import path from 'node:path';
import type { Metafile } from 'esbuild';
import { inProject } from './project';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const NOTICE = /^(licen[cs]e|notice|copying|thirdparty)/i;
const RULE = '-'.repeat(80);

const read = (...file: string[]): string => fs.readFileSync(inProject(...file), 'utf8').trimEnd();

function noticeOf(folder: string, inputs: string[]): string {
  const { name, version, license } = JSON.parse(read(folder, 'package.json'));
  const own = fs.readdirSync(inProject(folder)).filter((file) => NOTICE.test(file));
  if (own.length === 0) throw new Error(`${name} is bundled, but has no licence file`);
  // A library that is a bundle itself keeps there the notices of what it holds.
  const inner = inputs.map((input) => `${input}.LICENSE.txt`).filter((file) => fs.existsSync(inProject(file)));
  const texts = [...own.map((file) => path.join(folder, file)), ...inner].map((file) => read(file));
  return [RULE, `${name} ${version} (${license})`, ...texts].join('\n\n');
}

export function noticesFor({ outputs }: Metafile): string {
  const inputs = Object.values(outputs).flatMap((output) =>
    Object.keys(output.inputs).filter((input) => output.inputs[input].bytesInOutput > 0),
  );
  const folderOf = (input: string): string | undefined => PACKAGE_FOLDER.exec(input)?.[0];
  const folders = [...new Set(inputs.flatMap((input) => folderOf(input) ?? []))].sort();
  const notices = folders.map((folder) =>
    noticeOf(
      folder,
      inputs.filter((input) => folderOf(input) === folder),
    ),
  );
  return `${['Emacs Search holds these libraries, each under its own licence.', ...notices].join('\n\n')}\n`;
}
