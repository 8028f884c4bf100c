/** A real VS Code, served on loopback and driven through Chromium, with the real .vsix installed. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { chromium } from 'playwright-core';

const CODE_SERVER = '4.139.1';
/** VS Code needs a later Node than the project does. */
const NODE = 24;
/** Each is installed once, and kept here. */
const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'stair-design');

function installCodeServer() {
  const folder = join(cache, `code-server-${CODE_SERVER}`);
  const server = join(folder, 'node_modules/code-server');
  if (!existsSync(join(folder, 'installed'))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{"private":true}');
    const npm = (cwd: string, ...words: string[]) =>
      execFileSync('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', ...words], { cwd, stdio: 'pipe' });
    npm(folder, '--save-exact', `code-server@${CODE_SERVER}`);
    npm(join(server, 'lib/vscode'), '--omit=dev');
    npm(join(server, 'lib/vscode/extensions'), '--omit=dev');
    writeFileSync(join(folder, 'installed'), '');
  }
  return join(server, 'out/node/entry.js');
}

function onPath(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

function findNode() {
  if (process.env.VSCODE_NODE) return process.env.VSCODE_NODE;
  if (parseInt(process.versions.node) === NODE) return process.execPath;
  const folder = join(cache, `node-${NODE}`);
  if (!existsSync(join(folder, 'installed'))) {
    const micromamba = onPath('micromamba');
    if (!micromamba)
      throw new Error(`These tests need the path of Node ${NODE} in VSCODE_NODE, or micromamba on PATH.`);
    rmSync(folder, { recursive: true, force: true });
    const words = ['create', '-y', '-p', folder, '--override-channels', '-c', 'conda-forge', `nodejs=${NODE}`];
    execFileSync(micromamba, words, { stdio: 'pipe' });
    writeFileSync(join(folder, 'installed'), '');
  }
  return join(folder, 'bin/node');
}

function findChromium() {
  const found = process.env.CHROMIUM || onPath('chromium', 'chromium-browser', 'google-chrome');
  if (!found) throw new Error('These tests need Chromium on PATH, or its path in CHROMIUM.');
  return found;
}

const quiet = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'telemetry.telemetryLevel': 'off',
};

export async function startVsCode({ files = {} as Record<string, string>, settings = {}, scale = 1 }) {
  const [node, entry] = [findNode(), installCodeServer()];
  const home = mkdtempSync(join(tmpdir(), 'stair-editor-'));
  const folder = join(home, 'stairs');
  mkdirSync(folder);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  mkdirSync(join(home, 'data/User'), { recursive: true });
  writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify({ ...quiet, ...settings }));

  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}' };
  const common = [entry, '--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'extensions')];
  common.push('--disable-telemetry', '--disable-update-check');
  execFileSync(node, [...common, '--install-extension', resolve('stair-design.vsix')], { env, stdio: 'pipe' });

  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-background-networking'],
  });
  const serving = ['--bind-addr', '127.0.0.1:0', '--auth', 'none', '--disable-workspace-trust', '--disable-proxy'];
  const server = spawn(node, [...common, ...serving], { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
  const exited = once(server, 'exit');
  const stop = async () => {
    await browser.close();
    if (server.exitCode === null) process.kill(-server.pid!, 'SIGKILL');
    await exited;
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };

  try {
    const address = await new Promise<string>((found, failed) => {
      let output = '';
      server.stdout.on('data', (chunk) => {
        const match = /http:\/\/127\.0\.0\.1:\d+\//.exec((output += chunk));
        if (match) found(match[0]);
      });
      void exited.then(() => failed(new Error(`VS Code did not start:\n${output}`)));
    });
    const page = await browser.newPage({ viewport: { width: 1500, height: 900 }, deviceScaleFactor: scale });
    page.setDefaultTimeout(120_000);
    await page.goto(`${address}?folder=${encodeURIComponent(folder)}`);
    await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor();
    return { page, folder, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
