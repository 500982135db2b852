// Fonts are found by their file names: opening every font on a machine would take seconds.
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findExtraPackage } from '../../system/extras.ts';

export interface FontFiles {
  /** Best first. Each is the regular file of a family, then its bold one if that is separate. */
  chinese: string[][];
  emoji?: string;
  /** For the faces, boxes and other alphabets that Chinese fonts lack. */
  symbols?: string;
  monospace?: string;
}

const CHINESE = [
  ['NotoSansCJK-Regular.ttc', 'NotoSansCJK-Bold.ttc'],
  ['NotoSansCJKsc-Regular.otf', 'NotoSansCJKsc-Bold.otf'],
  ['NotoSansSC-Regular.otf', 'NotoSansSC-Bold.otf'],
  ['NotoSansSC-Regular.ttf', 'NotoSansSC-Bold.ttf'],
  ['SourceHanSansSC-Regular.otf', 'SourceHanSansSC-Bold.otf'],
  ['SourceHanSansCN-Regular.otf', 'SourceHanSansCN-Bold.otf'],
  ['SourceHanSans-Regular.ttc', 'SourceHanSans-Bold.ttc'],
  ['NotoSansCJK-VF.ttc'],
  ['NotoSansCJK-VF.otf.ttc'],
  ['NotoSansSC-VF.ttf'],
  // macOS
  ['Hiragino Sans GB.ttc'],
  ['PingFang.ttc'],
  ['STHeiti Light.ttc', 'STHeiti Medium.ttc'],
  // Windows
  ['msyh.ttc', 'msyhbd.ttc'],
  ['msyh.ttf', 'msyhbd.ttf'],
  ['Deng.ttf', 'Dengb.ttf'],
  ['simhei.ttf'],
  // Plainer ones, where there is nothing better
  ['wqy-microhei.ttc'],
  ['wqy-zenhei.ttc'],
  ['Arial Unicode.ttf'],
  ['simsun.ttc'],
  ['DroidSansFallbackFull.ttf'],
  ['uming.ttc'],
];
const EMOJI = ['seguiemj.ttf', 'NotoColorEmoji.ttf', 'Noto-COLRv1.ttf'];
const SYMBOLS = ['DejaVuSans.ttf', 'seguisym.ttf', 'Apple Symbols.ttf'];
const MONOSPACE = ['Menlo.ttc', 'consola.ttf', 'DejaVuSansMono.ttf', 'LiberationMono-Regular.ttf'];
const DEEPEST_FOLDER = 4;

export function systemFontFolders(platform = process.platform, env = process.env): string[] {
  if (platform === 'darwin') {
    return [join(homedir(), 'Library', 'Fonts'), '/Library/Fonts', '/System/Library/Fonts'];
  }
  if (platform === 'win32') {
    const local = env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
    const windows = env.WINDIR || 'C:\\Windows';
    return [join(local, 'Microsoft', 'Windows', 'Fonts'), join(windows, 'Fonts')];
  }
  const own = env.XDG_DATA_HOME || join(homedir(), '.local', 'share');
  const shared = (env.XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(':');
  return [join(homedir(), '.fonts'), ...[own, ...shared].map((folder) => join(folder, 'fonts'))];
}

function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Adds each file's path to `paths`, under its name in lower case. The first one found stays. */
function collect(folder: string, paths: Map<string, string>, depth = 0): void {
  for (const entry of entriesOf(folder)) {
    const [name, path] = [entry.name.toLowerCase(), join(folder, entry.name)];
    if (/\.(?:tt[fc]|otf)$/.test(name)) paths.set(name, paths.get(name) ?? path);
    else if (!entry.isFile() && depth < DEEPEST_FOLDER) collect(path, paths, depth + 1);
  }
}

function packaged(name: string, ...parts: string[]): string | undefined {
  const folder = findExtraPackage(name);
  const path = folder && join(folder, ...parts);
  return path && existsSync(path) ? path : undefined;
}

/** The font extra comes first, because it draws the same card on every machine. */
export function findFonts(folders = systemFontFolders()): FontFiles {
  const paths = new Map<string, string>();
  for (const folder of folders) collect(folder, paths);
  const pathOf = (name: string) => paths.get(name.toLowerCase());
  const firstOf = (names: string[]) => names.map(pathOf).find(Boolean);
  const extra = ['400Regular', '700Bold'].map((weight) =>
    packaged('@expo-google-fonts/noto-sans-sc', weight, `NotoSansSC_${weight}.ttf`),
  );
  return {
    chinese: [extra, ...CHINESE.map((names) => names.map(pathOf))]
      .filter(([regular]) => regular !== undefined)
      .map((files) => files.filter((file) => file !== undefined)),
    emoji: packaged('twemoji-colr-font', 'twemoji.woff2') ?? firstOf(EMOJI),
    symbols: firstOf(SYMBOLS),
    monospace: firstOf(MONOSPACE),
  };
}
