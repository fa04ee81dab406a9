/** The flag for a library's option. */
export const flagName = (key: string): string => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

/** Options that the libraries' messages also name in passing, quoted or not. */
const MENTION =
  /'(maxVertices|visibleFrom|approximate|partition|select|order|onStart)'|\b(memoryLimit|maxVertices)\b|\b(algorithm|select): '([\w-]+)'/g;

const RENAMED: Readonly<Record<string, string>> = { format: '--input-format', onStart: '--trace' };

const flagFor = (option: string): string => RENAMED[option] ?? flagName(option);

/** A library's message with its options called by their flags. */
export function inFlagTerms(message: string): string {
  return message.replace(/\b(?:[Tt]he option|Option) '([a-zA-Z]+)'/g, (_, option) => flagFor(option));
}

/** {@link inFlagTerms} for a message that quotes no file, in which a bare word can only be an option. */
export function allInFlagTerms(message: string): string {
  return inFlagTerms(message).replace(MENTION, (_, quoted, bare, chooser, value) =>
    chooser ? `${flagFor(chooser)} ${value}` : flagFor(quoted ?? bare),
  );
}
