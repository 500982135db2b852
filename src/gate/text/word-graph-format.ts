// A state of the word graph is written as the numbers of its classes, joined by dots; a space;
// each edge, as a character and the address of the next state; and a comma. An address is an
// offset in the whole string. No word holds a space or a comma.
export const END_OF_CLASSES = ' ';
export const END_OF_STATE = ',';
export const RADIX = 36;
export const ADDRESS_LENGTH = 4;
