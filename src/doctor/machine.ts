// What is installed. Nothing is run: starting the driver could open or take over a browser.
import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { satisfies } from 'semver';
import { findBrowser } from '../login/browser/find-browser.ts';
import { findFonts } from '../media/cards/fonts.ts';
import { loadSharp } from '../media/sharp.ts';
import { DRIVER, TESTED_DRIVER } from '../system/driver.ts';
import { EXIT } from '../system/errors/error.ts';
import { extraInstallLine, findExtraPackage, hasExtra } from '../system/extras.ts';
import { isRecord, readJson } from '../system/json.ts';
import { t } from '../system/message.ts';
import { skillPath } from '../system/paths.ts';
import { findOnPath, isFile } from '../system/programs.ts';
import { quoteForShell } from '../system/shell.ts';
import { skillManifest } from '../system/version.ts';
import { type Examination, fine, problem, warning } from './result.ts';

const INSTALL_DRIVER = `npm install -g --ignore-scripts ${DRIVER}@${TESTED_DRIVER}`;

export function examineNode(): Examination {
  const wanted = skillManifest().engines.node;
  if (satisfies(process.version, wanted)) return fine(`Node ${process.version}`);
  const message = t(`Node ${process.version} 太旧了。`, `Node ${process.version} is too old.`);
  return problem(message, t(`安装 Node ${wanted}`, `Install Node ${wanted}`), EXIT.couldNotCheck);
}

export async function examinePackages(): Promise<Examination> {
  const names = Object.keys(skillManifest().dependencies);
  const absent = names.filter((name) => !findExtraPackage(name));
  // A copy from another machine has sharp's folder, but not this machine's native code.
  if (absent.length === 0 && !(await loadSharp())) absent.push('sharp');
  if (absent.length === 0) return fine(names.join(', '));
  return problem(
    t(
      `缺少 ${absent.join('、')}，无法检查图片。`,
      `Without ${absent.join(', ')}, pictures cannot be checked.`,
    ),
    `npm install --prefix ${quoteForShell(skillPath())}`,
    EXIT.couldNotCheck,
  );
}

function driverVersion(command: string): string | undefined {
  // npm links the command to the package's bin/, or on Windows puts it beside node_modules.
  const folders = [
    join(dirname(realpathSync(command)), '..'),
    join(dirname(command), 'node_modules', DRIVER),
    join(dirname(command), '..', DRIVER),
  ];
  const manifest = folders
    .map((folder) => join(folder, 'package.json'))
    .filter(isFile)
    .map((file) => readJson(file))
    .filter(isRecord)
    .find(({ name }) => name === DRIVER);
  return manifest && String(manifest.version);
}

export function examineDriver(): Examination {
  const command = findOnPath(DRIVER);
  if (!command) {
    const message = t(`PATH 上没有 ${DRIVER}。`, `${DRIVER} is not on PATH.`);
    return problem(message, INSTALL_DRIVER, EXIT.noBrowser);
  }
  const version = driverVersion(command);
  if (version === TESTED_DRIVER) return fine(`${DRIVER} ${version}`);
  const message = t(
    `${DRIVER} 的版本是 ${version ?? '未知'}；测试过的是 ${TESTED_DRIVER}。`,
    `${DRIVER} is at ${version ?? 'an unknown version'}; ${TESTED_DRIVER} is the tested one.`,
  );
  return warning(message, INSTALL_DRIVER);
}

export function examineBrowser(): Examination {
  const browser = findBrowser();
  if (browser) return fine(browser);
  return problem(
    t('没有找到 Chrome、Chromium 或 Edge。', 'Chrome, Chromium or Edge was not found.'),
    t(
      '安装 Chrome，或把 AGENT_BROWSER_EXECUTABLE_PATH 设为浏览器的路径',
      "Install Chrome, or set AGENT_BROWSER_EXECUTABLE_PATH to a browser's path",
    ),
    EXIT.noBrowser,
  );
}

export function examineOcr(): Examination {
  if (hasExtra('ocr')) return fine(t('会检查图片里的文字。', 'Text in pictures is checked.'));
  const message = t(
    '未安装（可选），不检查图片里的文字。',
    'Not installed (optional): text in pictures is not checked.',
  );
  return warning(message, extraInstallLine('ocr'));
}

export function examineFonts(): Examination {
  const font = findFonts().chinese[0]?.[0];
  if (font) return fine(font);
  const message = t(
    '没有中文字体，无法绘制卡片和预览图。',
    'No Chinese font: cards and preview pictures cannot be drawn.',
  );
  return warning(message, extraInstallLine('fonts'));
}
