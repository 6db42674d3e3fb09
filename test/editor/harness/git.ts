import { execFileSync } from 'node:child_process';

const SETTINGS = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false', 'core.autocrlf=false'];

/** Each command is Git's arguments, with spaces between them. */
export function runGit(cwd: string, ...commands: string[]): void {
  const options = SETTINGS.flatMap((setting) => ['-c', setting]);
  for (const words of commands) execFileSync('git', [...options, ...words.split(' ')], { cwd, stdio: 'pipe' });
}
