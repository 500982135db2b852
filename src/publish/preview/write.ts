import { activeOverrides } from '../../site/overrides.ts';
import { isXhsError } from '../../system/errors/error.ts';
import { concat, type Message } from '../../system/message.ts';
import { writeFile } from '../../system/write-file.ts';
import { RUN_FILES, runPath } from '../run-folder.ts';
import { picturesOf, previewContent, type Subject } from './content.ts';
import { previewPage } from './page.ts';
import { previewPicture } from './picture.ts';
import { thumbnailsOf } from './thumbnails.ts';

/** Returns why there is no picture, if there is none. The page needs no font of ours. */
export async function writePreview(subject: Subject): Promise<Message | undefined> {
  const { account, lang, run, note } = subject;
  const overrides = [...new Set(activeOverrides().flatMap(({ entries }) => entries))];
  const content = previewContent({ ...subject, overrides });
  const thumbnails = await thumbnailsOf(picturesOf(note).map(({ path }) => path));
  const write = (name: string, data: string | Buffer) =>
    writeFile(runPath(account, run.id, name), data, { durable: false });

  const pictures = thumbnails.map(
    ({ bytes, type }) => `data:${type};base64,${bytes.toString('base64')}`,
  );
  write(RUN_FILES.previewPage, previewPage(content, { lang, pictures }));
  try {
    write(RUN_FILES.previewPicture, await previewPicture(content, thumbnails));
    return undefined;
  } catch (error) {
    if (!isXhsError(error)) throw error;
    return concat(error.words.message, ' ', error.words.hint);
  }
}
