export const CARD = { width: 1242, height: 1660 };
export const TEXT_SIZE = 46;
export const LINE_HEIGHT = 78;
/** Where a card's text goes. It is a whole number of Chinese characters wide, so lines end flush. */
export const CONTENT = { left: 138, top: 228, width: 21 * TEXT_SIZE, height: 1232 };
/** Where the cover's text goes, clear of the ornaments above and below. */
export const COVER = { ...CONTENT, top: 290, height: 1080 };
